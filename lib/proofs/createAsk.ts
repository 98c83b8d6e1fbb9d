import * as z from 'zod/mini';
import { readBounded, MAX_REPLY_BYTES } from '@/lib/net/readBounded';
import { abortAfter } from '@/lib/net/timeouts';
import { CouldNotCheck } from './proofErrors';

export type Reply = {
  status: number;
  text: string;
  /** The body, if it is JSON of this shape, whatever the status. */
  peek: <T>(schema: z.ZodMiniType<T>) => T | undefined;
  /** The body of a 200 reply. Anything else throws `CouldNotCheck`. */
  read: <T>(schema: z.ZodMiniType<T>) => T;
};

/** A GET with no cookies or referrer. Outages and rate limits throw `CouldNotCheck`. */
export type Ask = (
  url: string,
  options?: { accept?: string; timeoutMs?: number },
) => Promise<Reply>;

type AskOptions = {
  fetch: typeof fetch;
  mirrors: Readonly<Record<string, string>>;
  signal: AbortSignal;
  followRedirects: boolean;
};

export function createAsk({ fetch, mirrors, signal, followRedirects }: AskOptions): Ask {
  return async (address, { accept, timeoutMs } = {}) => {
    const { hostname, pathname, search } = new URL(address);
    const mirror = Object.hasOwn(mirrors, hostname) ? mirrors[hostname] : undefined;
    try {
      const response = await fetch(mirror ? `${mirror}${pathname}${search}` : address, {
        headers: accept ? { accept } : {},
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        cache: 'no-store',
        redirect: followRedirects ? 'follow' : 'manual',
        signal: timeoutMs ? abortAfter(timeoutMs, signal) : signal,
      });
      const trouble = troubleWith(response);
      if (trouble) {
        await response.body?.cancel();
        throw new CouldNotCheck(`${hostname} ${trouble}`);
      }
      return toReply(hostname, response.status, await readCapped(hostname, response));
    } catch (error) {
      if (error instanceof CouldNotCheck) throw error;
      throw new CouldNotCheck(`${hostname} could not be reached.`, { cause: error });
    }
  };
}

/** A 404 in any other form comes from a proxy, or from a server that lacks the route. */
export function saysNotFound({ status, peek }: Reply): boolean {
  return status === 404 && peek(z.object({})) !== undefined;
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

async function readCapped(hostname: string, response: Response): Promise<string> {
  const body = await readBounded(response, MAX_REPLY_BYTES);
  if (body) return new TextDecoder().decode(body);
  const limit = MAX_REPLY_BYTES / 2 ** 20;
  throw new CouldNotCheck(`The reply from ${hostname} is over the limit of ${limit} MiB.`);
}

function toReply(hostname: string, status: number, text: string): Reply {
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
    throw new CouldNotCheck(`${hostname} gave a reply that could not be read (HTTP ${status}).`);
  };
  return { status, text, peek, read };
}
