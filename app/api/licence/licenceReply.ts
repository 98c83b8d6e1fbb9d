import type { Attester } from '@/lib/licence/server/attester';
import { serverSettings } from '@/app/serverSettings';

let attester: Attester | undefined;

/** Answers with one of the licence routes. Where licences are off, their libraries are never loaded. */
export async function licenceReply(
  route: 'requestReply' | 'voucherReply',
  request: Request,
): Promise<Response> {
  if (serverSettings().licenceContract) {
    const { loadAttester } = await import('@/lib/licence/server/loadAttester');
    attester ??= loadAttester(process.env, new Date());
  }
  if (!attester) return Response.json({ error: 'There is no such route.' }, { status: 404 });
  return (await import('@/lib/licence/server/replies'))[route](attester, request, new Date());
}
