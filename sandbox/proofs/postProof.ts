import { matchProof } from '@/lib/proofs/providers';
import type { ProofServices } from './ProofServices';

/**
 * Publishes `text` wherever the notation value `uri` points, and gives the value that leads there:
 * `uri`, unless that names a key. Gives nothing when Signet asks no service about it.
 */
export async function postProof(
  services: ProofServices,
  uri: string,
  text: string,
): Promise<string | undefined> {
  const found = matchProof(uri);
  if (!found || !('fetch' in found.provider)) return undefined;
  const { account, link = '' } = found.target;
  return services.standInFor(found.provider.id).post({ uri, account, link }, text);
}

/** Lets a person at the demo do the same: `PUT ?uri=…`, with the text as the body. */
export async function postProofRoute(services: ProofServices, request: Request): Promise<Response> {
  const uri = new URL(request.url).searchParams.get('uri') ?? '';
  const posted = request.method === 'PUT' && (await postProof(services, uri, await request.text()));
  if (!posted) {
    return new Response('PUT the text to ?uri=<the value of the notation>.\n', { status: 400 });
  }
  return posted === uri
    ? new Response(null, { status: 204 })
    : new Response(`${posted}\n`, { status: 201 });
}
