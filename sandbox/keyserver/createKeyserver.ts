import type { Handler } from '@/sandbox/services/handler';
import { KeyStore } from './KeyStore';
import { hkpLookup, vksLookup } from './lookupRoutes';
import { frontPage, messagePage, uploadReceipt } from './pages';
import { Refusal } from './readUpload';
import { vksRequestVerify, vksUpload } from './vksUploadRoutes';

export type Keyserver = {
  handle: Handler;
  /** Stores keys, binary or armored, and leaves new addresses unconfirmed. */
  upload: (keys: Uint8Array | string) => Promise<void>;
  /** Stores keys and confirms every address on them. */
  publish: (keys: Uint8Array | string) => Promise<void>;
};

const MAX_UPLOAD_BYTES = 2 ** 20;

/** A stand-in for keys.openpgp.org. As there, only lookups may be read from another origin. */
export function createKeyserver(): Keyserver {
  const store = new KeyStore();
  return {
    handle: async (request) => {
      const body = request.body && (await request.arrayBuffer());
      if (body && body.byteLength > MAX_UPLOAD_BYTES) {
        return messagePage('Request Entity Too Large', 413);
      }
      try {
        return await route(store, new Request(request, { body }));
      } catch (error) {
        if (!(error instanceof Refusal || error instanceof URIError)) throw error;
        return new URL(request.url).pathname.startsWith('/vks/')
          ? Response.json({ error: error.message }, { status: 400 })
          : new Response(`${error.message}\n`, { status: 400 });
      }
    },
    upload: async (keys) => {
      await store.upload(keys);
    },
    publish: async (keys) => {
      for (const { token } of store.unconfirmed(await store.upload(keys))) store.confirm(token);
    },
  };
}

async function route(store: KeyStore, request: Request): Promise<Response> {
  const { origin, pathname, searchParams } = new URL(request.url);
  const call = `${request.method === 'HEAD' ? 'GET' : request.method} ${pathname}`;
  const keytext = async (): Promise<string> =>
    new URLSearchParams(await request.text()).get('keytext') ?? '';
  const receive = async (keys: Uint8Array | string): Promise<Response> =>
    uploadReceipt(origin, store.unconfirmed(await store.upload(keys)));

  switch (call) {
    case 'GET /':
    case 'GET /upload':
      return frontPage(store.unconfirmed());
    case 'GET /pks/lookup':
      return hkpLookup(store, searchParams);
    case 'PUT /':
      return receive(new Uint8Array(await request.arrayBuffer()));
    case 'POST /pks/add':
      return receive(await keytext());
    case 'POST /upload/submit':
      return frontPage(store.unconfirmed(await store.upload(await keytext())));
    case 'POST /vks/v1/upload':
      return vksUpload(store, request);
    case 'POST /vks/v1/request-verify':
      return vksRequestVerify(store, request);
  }

  const [, kind, query] = /^GET \/vks\/v1\/by-(fingerprint|keyid|email)\/(.+)$/.exec(call) ?? [];
  if (kind && query) return vksLookup(store, kind, decodeURIComponent(query));
  if (pathname.startsWith('/vks/')) throw new Refusal('Invalid request.');

  const [, token] = /^(?:GET|POST) \/verify\/(.+)$/.exec(call) ?? [];
  const confirmed = token && store.confirm(token);
  if (!confirmed) return messagePage('There is no such page or confirmation link.', 404);
  return messagePage(`Key ${confirmed.fingerprint} is now published for ${confirmed.email}.`, 200);
}
