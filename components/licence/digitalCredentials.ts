import { useSyncExternalStore } from 'react';
import type { Mishap } from '@/lib/licence/advice';
import type { WalletRequest } from '@/lib/licence/exchange';

// TypeScript does not know this API yet.
type Api = { userAgentAllowsProtocol?: (protocol: string) => boolean };

const api = (): Api | undefined => (globalThis as { DigitalCredential?: Api }).DigitalCredential;

function obstacle(): Mishap | undefined {
  if (!api()) return 'no-api';
  return window.top === window ? undefined : 'framed';
}

/** Why this page cannot ask a wallet app. The server renders it as if it could. */
export function useObstacle(): Mishap | undefined {
  return useSyncExternalStore(
    () => () => undefined,
    obstacle,
    () => undefined,
  );
}

export async function askWalletApp(all: WalletRequest[], signal: AbortSignal): Promise<unknown> {
  const requests = all.filter(({ protocol }) => api()?.userAgentAllowsProtocol?.(protocol) ?? true);
  if (requests.length === 0) throw new DOMException('', 'NotSupportedError');
  const options = { mediation: 'required', digital: { requests }, signal } as const;
  const credential = await navigator.credentials.get(options);
  const { protocol, data } = (credential ?? {}) as { protocol?: unknown; data?: unknown };
  return { protocol, data };
}
