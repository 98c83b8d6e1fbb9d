import { readBounded } from '@/lib/net/readBounded';

export type KeyserverReply =
  /** The bytes as served, as a rule armor. They may be another key: compare fingerprints. */
  { status: 'found'; key: Uint8Array } | { status: 'missing' | 'rate-limited' | 'down' | 'silent' };

const MAX_REPLY_BYTES = 4 * 2 ** 20;
const KEY_ID_LENGTH = 16;
const V6_FINGERPRINT_LENGTH = 64;
const KEY_PACKET_TAGS = [0x98, 0x99, 0x9a, 0xc6];

type Options = { timeoutMs?: number; signal?: AbortSignal };

/** Asks a VKS keyserver for a key. It never throws: a call that is aborted is `silent`. */
export function fetchKey(
  keyserverUrl: string,
  fingerprintOrKeyId: string,
  options?: Options,
): Promise<KeyserverReply> {
  const id = fingerprintOrKeyId.replace(/\s/g, '').replace(/^0x/i, '').toUpperCase();
  const route = id.length === KEY_ID_LENGTH ? 'by-keyid' : 'by-fingerprint';
  // keys.openpgp.org holds no v6 keys, and calls their fingerprints malformed.
  const missing = id.length === V6_FINGERPRINT_LENGTH ? [400, 404] : [404];
  return fetchKeyAt(`${keyserverUrl}/vks/v1/${route}/${encodeURIComponent(id)}`, {
    ...options,
    missing,
  });
}

export function fetchKeyByEmail(
  keyserverUrl: string,
  email: string,
  options?: Options,
): Promise<KeyserverReply> {
  const url = `${keyserverUrl}/vks/v1/by-email/${encodeURIComponent(email)}`;
  return fetchKeyAt(url, { ...options, missing: [400, 404] });
}

/** `missing` lists the statuses that mean "no such key". */
export async function fetchKeyAt(
  url: string,
  {
    timeoutMs = 5000,
    signal,
    missing = [404],
    redirect,
  }: Options & { missing?: number[]; redirect?: RequestRedirect },
): Promise<KeyserverReply> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener('abort', abort);
  try {
    if (signal?.aborted) abort();
    // No custom header: the keyserver answers no preflight.
    const response = await fetch(url, {
      redirect,
      cache: 'no-store',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: controller.signal,
    });
    return await replyOf(response, missing);
  } catch {
    return { status: controller.signal.aborted ? 'silent' : 'down' };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

async function replyOf(response: Response, missing: number[]): Promise<KeyserverReply> {
  if (response.ok) {
    const key = await readBounded(response, MAX_REPLY_BYTES);
    return key && looksLikeKey(key) ? { status: 'found', key } : { status: 'down' };
  }
  response.body?.cancel().catch(() => undefined);
  if (response.status === 429) return { status: 'rate-limited' };
  return { status: missing.includes(response.status) ? 'missing' : 'down' };
}

// A captive portal or a proxy's error page also comes with status 200.
function looksLikeKey(bytes: Uint8Array): boolean {
  if (KEY_PACKET_TAGS.includes(bytes[0] ?? 0)) return true;
  const start = new TextDecoder().decode(bytes.subarray(0, 256)).trimStart();
  return start.startsWith('-----BEGIN PGP PUBLIC KEY BLOCK-----');
}

export type AskKeyserver = (fingerprint: string) => Promise<KeyserverReply>;

/** For one task, so that its parts see the same reply, and spare the keyserver's rate limit. */
export function askEachKeyOnce(keyserverUrl: string, signal?: AbortSignal): AskKeyserver {
  const asked = new Map<string, Promise<KeyserverReply>>();
  return (fingerprint) => {
    const reply = asked.get(fingerprint) ?? fetchKey(keyserverUrl, fingerprint, { signal });
    asked.set(fingerprint, reply);
    return reply;
  };
}
