import type { Address } from 'viem';
import * as z from 'zod/mini';
import { NETWORKS } from './networks';
import { DEFAULT_KEYSERVER_URL, type ServerSettings, type Settings } from './settings';

export class SettingsError extends Error {
  override name = 'SettingsError';
}

/** How the name of every licence setting begins. */
export const LICENCE_PREFIX = 'SIGNET_LICENCE_';

export const httpUrl = z.pipe(
  z.url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL' }),
  z.transform((url) => (url.endsWith('/') ? url.slice(0, -1) : url)),
);

export const commaSeparated = z.pipe(
  z.string(),
  z.transform((text) => text.split(',').map((item) => item.trim())),
);

const httpUrls = z.pipe(commaSeparated, z.array(httpUrl));

const mirror = z.pipe(
  z.pipe(
    z.string().check(z.regex(/^[a-z0-9.-]+=/, 'must be a list of host=URL pairs')),
    z.transform((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]),
  ),
  z.tuple([z.string(), httpUrl]),
);

const environment = z.object({
  SIGNET_NETWORK: z.optional(
    z.enum(['mainnet', 'sepolia', 'sandbox'], 'must be mainnet, sepolia or sandbox'),
  ),
  SIGNET_RPC_URLS: z.optional(httpUrls),
  SIGNET_KEYSERVER_URL: z.optional(httpUrl),
  SIGNET_WALLETCONNECT_PROJECT_ID: z.optional(
    z.string().check(z.regex(/^[0-9a-f]{32}$/i, 'must be the 32 hex digits of a project ID')),
  ),
  SIGNET_MIRRORS: z.optional(z.pipe(commaSeparated, z.array(mirror))),
  SIGNET_OWN_KEY: z.optional(
    z.string().check(z.regex(/^[0-9A-F]{40,64}$/, 'must be a fingerprint')),
  ),
  SIGNET_FOR_ONE_WRITE: z.optional(z.literal('1', 'must be 1')),
  SIGNET_LICENCE_CONTRACT: z.optional(
    z.custom<Address>(
      (text) => /^0x[0-9a-fA-F]{40}$/.test(String(text)),
      'must be an Ethereum address',
    ),
  ),
});

const serverEnvironment = z.object({ SIGNET_SERVER_RPC_URLS: z.optional(httpUrls) });

export type Variables = Record<string, string | undefined>;

/** The names of the licence settings that have a value. With none, licences are off. */
export function licenceSettingsIn(variables: Variables): string[] {
  return Object.keys(variables).filter(
    (name) => name.startsWith(LICENCE_PREFIX) && variables[name]?.trim(),
  );
}

/** An empty variable counts as unset. Errors never quote a value. */
export function readVariables<T>(schema: z.ZodMiniType<T>, variables: Variables): T {
  const given = Object.entries(variables).filter(([, value]) => value?.trim());
  const parsed = schema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new SettingsError([...new Set(faults)].join('\n'));
}

/** Reads the `SIGNET_*` variables that browsers are given. */
export function parseSettings(variables: Variables): Settings {
  const data = readVariables(environment, variables);
  const network = NETWORKS[data.SIGNET_NETWORK ?? 'mainnet'];
  return {
    network,
    rpcUrls: data.SIGNET_RPC_URLS ?? network.publicRpcUrls,
    keyserverUrl: data.SIGNET_KEYSERVER_URL ?? DEFAULT_KEYSERVER_URL,
    walletConnectProjectId: data.SIGNET_WALLETCONNECT_PROJECT_ID,
    ownKey: data.SIGNET_OWN_KEY,
    mirrors: Object.fromEntries(data.SIGNET_MIRRORS ?? []),
    // Even a name with no value would be written into every page.
    ...(data.SIGNET_FOR_ONE_WRITE && { forOneWrite: true }),
    ...(data.SIGNET_LICENCE_CONTRACT && { licenceContract: data.SIGNET_LICENCE_CONTRACT }),
  };
}

/** Reads the settings for the server's own lookups, which may hold a secret. */
export function parseServerSettings(variables: Variables): ServerSettings {
  const { network, rpcUrls, keyserverUrl, licenceContract } = parseSettings(variables);
  const secretRpcUrls =
    readVariables(serverEnvironment, variables).SIGNET_SERVER_RPC_URLS ?? rpcUrls;
  return { network, secretRpcUrls, keyserverUrl, licenceContract };
}
