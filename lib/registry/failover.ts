import { HttpRequestError, BaseError, custom, http, RpcRequestError, type Transport } from 'viem';
import { isGasCap } from './isGasCap';

export type FailoverOptions = {
  /** How long one node may take over one request, its reply's body included. */
  timeoutMs?: number;
  fetch?: typeof fetch;
};

class NodeSilentError extends BaseError {}

const RETRY_PAUSE_MS = 150;
const TOO_LARGE = 413;
const REVERT_CODE = 3;
const SAME_ON_EVERY_NODE = /revert|insufficient funds/i;

/**
 * Asks each node in turn. Unlike viem's `fallback` it starts with the node that answered last, so
 * a silent one costs a single wait, and it tries again only those that failed at once.
 */
export function failover(
  urls: readonly string[],
  { timeoutMs = 4000, fetch: send }: FailoverOptions,
): Transport {
  let preferred = 0;

  async function ask(url: string, call: Call, signal: AbortSignal): Promise<unknown> {
    const node = http(url, {
      retryCount: 0,
      timeout: 0,
      fetchFn: (input, init) => (send ?? fetch)(input, { ...init, signal }),
      fetchOptions: { credentials: 'omit', referrerPolicy: 'no-referrer', cache: 'no-store' },
    })({});
    const result: unknown = await node.request(call);
    if (result === undefined) throw new BaseError('The node sent a reply with no result.');
    return result;
  }

  async function request(call: Call): Promise<unknown> {
    const nodes = [...urls.entries()];
    const order = [...nodes.slice(preferred), ...nodes.slice(0, preferred)];
    const silent = new Set<number>();
    let failure: unknown = new BaseError('No RPC node is set.');
    for (const round of [1, 2]) {
      const left = order.filter(([position]) => !silent.has(position));
      if (round > 1 && left.length > 0) await new Promise((go) => setTimeout(go, RETRY_PAUSE_MS));
      for (const [position, url] of left) {
        const signal = AbortSignal.timeout(timeoutMs);
        try {
          const result = await ask(url, call, signal);
          preferred = position;
          return result;
        } catch (error) {
          if (isTheChainsAnswer(error)) {
            preferred = position;
            throw error;
          }
          if (signal.aborted) silent.add(position);
          // One node's cap says more than the next one's outage.
          if (isGasCap(failure)) continue;
          failure = signal.aborted
            ? new NodeSilentError('The node did not answer in time.')
            : error;
        }
      }
    }
    throw failure;
  }

  return custom({ request }, { key: 'failover', name: 'Failover', retryCount: 0 });
}

type Call = { method: string; params?: unknown };

// Nodes agree on no code but 3, so the message has to be read too.
function isTheChainsAnswer(error: unknown): boolean {
  const reply = error instanceof BaseError && error.walk((e) => e instanceof RpcRequestError);
  if (!(reply instanceof RpcRequestError)) return false;
  return reply.code === REVERT_CODE || SAME_ON_EVERY_NODE.test(reply.details);
}

/** No node answered, or none as a node does. Asking for less would not help. */
export function isSilence(error: unknown): boolean {
  const isSilent = (each: unknown): boolean =>
    each instanceof NodeSilentError ||
    (each instanceof HttpRequestError && each.status !== TOO_LARGE);
  return !(error instanceof BaseError) || error.walk(isSilent) !== null;
}
