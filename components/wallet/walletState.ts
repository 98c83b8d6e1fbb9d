import { useSyncExternalStore } from 'react';
import type { Address } from 'viem';
import type { Advice } from '@/lib/text/advice';

export type WalletState =
  /** `advice` says why: a refusal, or a connection that was lost. */
  | { status: 'disconnected'; advice?: Advice }
  /** The wallet of the last visit is being asked. */
  | { status: 'connecting' }
  | { status: 'connected'; address: Address; chainId: number; previous?: Address };

/** Where the browser keeps the id of the connector that was last connected. */
export const LAST_WALLET = 'signet:wallet';

const INITIAL: WalletState = { status: 'disconnected' };

let state: WalletState = INITIAL;
const listeners = new Set<() => void>();

export function watchWalletState(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function getWalletState(): WalletState {
  return state;
}

export function setWalletState(next: WalletState): void {
  state = next;
  listeners.forEach((listener) => listener());
}

/** The wallet's state, for pages that must render before any wallet code has loaded. */
export function useWalletState(): WalletState {
  return useSyncExternalStore(watchWalletState, getWalletState, () => INITIAL);
}
