import * as z from 'zod/mini';
import { readBounded, MAX_REPLY_BYTES } from '@/lib/net/readBounded';
import { abortAfter } from '@/lib/net/timeouts';
import { CouldNotCheck } from './proofErrors';

export type Reply = {
  status: number;
  /** The content type, or  for none. */
  type: string;
  bytes: Uint8Array;
  text: string;
  /** The body, if it is JSON of this shape, whatever the status. */
  peek: <T>(schema: z.ZodMiniType<T>) => T | undefined;
  /** The body of a 200 reply. Anything else throws `CouldNotCheck`. */
  read: <T>(schema: z.ZodMiniType<T>) => T;
  /** What to throw when the reply is not what the service should have sent. */
  unreadable: () => CouldNotCheck;
};

/** A GET with no cookies or referrer. Outages and rate limits throw `CouldNotCheck`. */
export type Ask = (
  url: string,
  options?: { accept?: string; timeoutMs?: number; followRedirects?: boolean },
) => Promise<Reply>;

type AskOptions = {
  fetch: typeof fetch;
  mirrors: Readonly<Record<string, string>>;
  signal: AbortSignal;
  mayFollowRedirects: boolean;
};

export function createAsk({ fetch, mirrors, signal, mayFollowRedirects }: AskOptions): Ask {
  return async (address, { accept, timeoutMs, followRedirects = true } = {}) => {
    const { hostname, pathname, search } = new URL(address);
    const mirror = Object.hasOwn(mirrors, hostname) ? mirrors[hostname] : undefined;
    try {
      const response = await fetch(mirror ? `${mirror}${pathname}${search}` : address, {
        headers: accept ? { accept } : {},
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        cache: 'no-store',
        redirect: mayFollowRedirects && followRedirects ? 'follow' : 'manual',
        signal: timeoutMs ? abortAfter(timeoutMs, signal) : signal,
      });
      const trouble = troubleWith(response);
      if (trouble) {
        await response.body?.cancel();
        throw new CouldNotCheck(`${hostname} ${trouble}`);
      }
      return toReply(hostname, response, await readCapped(hostname, response));
    } catch (error) {
      if (error instanceof CouldNotCheck) throw error;
      throw new CouldNotCheck(`${hostname} could not be reached.`, { cause: error });
    }
  };
}

/** A 404 in any but the service's own words comes from a proxy, or a server that lacks the route. */
export function saysNotFound({ status, peek }: Reply, ownWords: z.ZodMiniType): boolean {
  return (status === 404 || status === 410) && peek(ownWords) !== undefined;
}

function troubleWith({ status, type, headers }: Response): string | undefined {
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return 'sent the request on to another address, which was not followed.';
  }
  const spent = headers.get('x-ratelimit-remaining') === '0' || headers.has('retry-after');
  if (status === 429 || (status === 403 && spent)) {
    return 'has had too many requests from your network (a rate limit). Try again later.';
  }
  if (status === 401 || status === 403) return `refused to answer (HTTP ${status}).`;
  if (status >= 500) return `is having trouble (HTTP ${status}). Try again later.`;
  return undefined;
}

async function readCapped(hostname: string, response: Response): Promise<Uint8Array> {
  const body = await readBounded(response, MAX_REPLY_BYTES);
  if (body) return body;
  const limit = MAX_REPLY_BYTES / 2 ** 20;
  throw new CouldNotCheck(`The reply from ${hostname} is over the limit of ${limit} MiB.`);
}

function toReply(hostname: string, { status, headers }: Response, bytes: Uint8Array): Reply {
  const text = new TextDecoder().decode(bytes);
  const unreadable = (): CouldNotCheck =>
    new CouldNotCheck(
      status === 404
        ? `${hostname} did not find it (HTTP 404). It may be gone, or only out of reach.`
        : `${hostname} gave a reply that could not be read (HTTP ${status}).`,
    );
  const peek: Reply['peek'] = (schema) => {
    try {
      return z.parse(schema, JSON.parse(text));
    } catch {
      return undefined;
    }
  };
  const read: Reply['read'] = (schema) => {
    const body = status === 200 ? peek(schema) : undefined;
    if (body !== undefined) return body;
    throw unreadable();
  };
  return { status, type: headers.get('content-type') ?? '', bytes, text, peek, read, unreadable };
}
