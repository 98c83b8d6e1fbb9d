import type { Network } from './networks';

export const DEFAULT_KEYSERVER_URL = 'https://keys.openpgp.org';

/** Settings that every visitor's browser receives. Nothing here may be a secret. */
export type Settings = {
  network: Network;
  rpcUrls: readonly string[];
  /** With no slash at the end. */
  keyserverUrl: string;
  walletConnectProjectId?: string;
  /** Set by `signet claim` for the app that it serves: the key that it found in the person's own gpg. */
  ownKey?: string;
  /** Set by a command that serves the app only until one write has landed. */
  forOneWrite?: true;
  /** For a proof service's host, the base URL to ask in its place. */
  mirrors: Readonly<Record<string, string>>;
  /** The licence token's contract. Without it, nothing speaks of licences. */
  licenceContract?: `0x${string}`;
};

/** For the server's own lookups. It does not fit `Settings`, so it cannot be handed to a page. */
export type ServerSettings = Pick<Settings, 'network' | 'keyserverUrl' | 'licenceContract'> & {
  secretRpcUrls: readonly string[];
};
