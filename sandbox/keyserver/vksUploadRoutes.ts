import * as z from 'zod/mini';
import type { KeyStore } from './KeyStore';
import { Refusal } from './readUpload';
import type { StoredKey } from './storedKey';

const uploadBody = z.object({ keytext: z.string() });
const verifyBody = z.object({ token: z.string(), addresses: z.array(z.string()) });

/** `POST /vks/v1/upload`. */
export async function vksUpload(store: KeyStore, request: Request): Promise<Response> {
  const keys = await store.upload((await readJson(request, uploadBody)).keytext);
  const [only] = keys;
  if (only && keys.length === 1) return statusReply(store, only);
  return Response.json(keys.map(({ fingerprint }) => fingerprint));
}

/** `POST /vks/v1/request-verify`. The link that would be mailed is on the front page. */
export async function vksRequestVerify(store: KeyStore, request: Request): Promise<Response> {
  const { token, addresses } = await readJson(request, verifyBody);
  const stored = store.byId(Buffer.from(token, 'base64url').toString());
  if (!stored) throw new Refusal('Invalid token.');
  for (const email of addresses) store.requestConfirmation(stored, email);
  return statusReply(store, stored);
}

function statusReply(store: KeyStore, stored: StoredKey): Response {
  return Response.json({
    key_fpr: stored.fingerprint,
    token: Buffer.from(stored.fingerprint).toString('base64url'),
    status: Object.fromEntries(store.statuses(stored)),
  });
}

async function readJson<Body>(request: Request, schema: z.ZodMiniType<Body>): Promise<Body> {
  if (!request.headers.get('content-type')?.startsWith('application/json')) {
    throw new Refusal('Expected application/json data.');
  }
  const parsed = schema.safeParse(await request.json().catch(() => undefined));
  if (!parsed.success) throw new Refusal('The JSON is malformed or lacks a field.');
  return parsed.data;
}
