import { bytesToHex } from 'viem';
import { privateKeyToAddress } from 'viem/accounts';
import * as z from 'zod/mini';
import {
  commaSeparated,
  LICENCE_PREFIX as PREFIX,
  licenceSettingsIn,
  parseSettings,
  readVariables,
  SettingsError,
  type Variables,
} from '@/lib/settings/parseSettings';
import type { Attester, Root } from './attester';
import { revocationListsOf } from './certificates';
import { FileFault, readReader, readRoots, readSecret, readVoucherKey } from './readFiles';

const LOOPBACK = /^http:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/;

export const isLoopbackOrigin = (origin: string): boolean => LOOPBACK.test(origin);

/** Browsers offer the Digital Credentials API on no other. */
export function isSecureOrigin(text: string): boolean {
  if (!URL.canParse(text) || new URL(text).origin !== text) return false;
  return text.startsWith('https://') || isLoopbackOrigin(text);
}

const needed = z.string('is needed to check licences');

export const originSchema = z.pipe(
  z.pipe(
    needed,
    z.transform((text) => text.trim().replace(/\/$/, '')),
  ),
  z
    .string()
    .check(z.refine(isSecureOrigin, 'must be the site’s origin, such as https://signet.example')),
);

const host = z
  .string()
  .check(z.regex(/^[a-z0-9.-]+(?::\d+)?$/, 'must be a list of host names, in lower case'));

const fields = {
  SIGNET_LICENCE_CONTRACT: needed,
  SIGNET_LICENCE_ORIGIN: originSchema,
  SIGNET_LICENCE_SECRET_FILE: needed,
  SIGNET_LICENCE_VOUCHER_KEY_FILE: needed,
  SIGNET_LICENCE_ROOTS_DIR: needed,
  SIGNET_LICENCE_APPLE_READER_FILE: z.optional(z.string()),
  SIGNET_LICENCE_GOOGLE_READER_FILE: z.optional(z.string()),
  SIGNET_LICENCE_GOOGLE_METADATA: z.optional(
    z.string().check(z.regex(/^[\w-]+=*$/, 'must be the base64url text that Google gave you')),
  ),
  SIGNET_LICENCE_STATUS_HOSTS: z.optional(z.pipe(commaSeparated, z.array(host))),
};

/**
 * Reads the licence settings and the files that they name. With none set, licences are off and it
 * gives nothing. A wrong or partial set throws a `SettingsError`, which quotes no secret.
 */
export function loadAttester(variables: Variables, now: Date): Attester | undefined {
  const given = licenceSettingsIn(variables);
  if (given.length === 0) return undefined;
  const { network, mirrors, licenceContract: contract } = parseSettings(variables);
  const faults = faultsOfSet(given);
  function collecting<T>(work: () => T, name?: string): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FileFault || error instanceof SettingsError)) throw error;
      faults.push(name ? `${name} ${error.message}.` : error.message);
      return undefined;
    }
  }
  function load<T>(name: keyof typeof fields, read: (path: string) => T): T | undefined {
    const path = variables[name];
    return path?.trim() ? collecting(() => read(path), name) : undefined;
  }

  const origin = network.name === 'sandbox' ? z.optional(originSchema) : originSchema;
  const schema = z.object({ ...fields, SIGNET_LICENCE_ORIGIN: origin });
  const set = collecting(() => readVariables(schema, variables));
  const secret = load('SIGNET_LICENCE_SECRET_FILE', readSecret);
  const voucherKey = load('SIGNET_LICENCE_VOUCHER_KEY_FILE', readVoucherKey);
  const roots = load('SIGNET_LICENCE_ROOTS_DIR', readRoots);
  const apple = load('SIGNET_LICENCE_APPLE_READER_FILE', (path) => readReader(path, now));
  const google = load('SIGNET_LICENCE_GOOGLE_READER_FILE', (path) => readReader(path, now));
  if (secret && voucherKey?.address === privateKeyToAddress(bytesToHex(secret))) {
    faults.push(`${PREFIX}SECRET_FILE must not hold the voucher key.`);
  }
  const statusHosts = set?.SIGNET_LICENCE_STATUS_HOSTS ?? [];
  if (set && roots) faults.push(...faultsOfHosts(roots, statusHosts));
  if (faults.length > 0 || !set || !contract || !secret || !voucherKey || !roots) {
    throw new SettingsError(faults.join('\n'));
  }
  return {
    chainId: network.chainId,
    contract,
    mirrors,
    origin: set.SIGNET_LICENCE_ORIGIN,
    secret,
    voucherKey,
    roots,
    readers: {
      'org-iso-mdoc': apple,
      'openid4vp-v1-signed': google && {
        ...google,
        googleMetadata: set.SIGNET_LICENCE_GOOGLE_METADATA,
      },
    },
    statusHosts,
  };
}

function faultsOfSet(given: string[]): string[] {
  const has = (name: string): boolean => given.includes(PREFIX + name);
  const faults = given
    .filter((name) => !(name in fields))
    .map((name) => `${name} is not a setting.`);
  if (!has('APPLE_READER_FILE') && !has('GOOGLE_READER_FILE')) {
    faults.push(
      `${PREFIX}APPLE_READER_FILE or ${PREFIX}GOOGLE_READER_FILE is needed to check licences.`,
    );
  }
  if (has('GOOGLE_READER_FILE') !== has('GOOGLE_METADATA')) {
    faults.push(`${PREFIX}GOOGLE_READER_FILE and ${PREFIX}GOOGLE_METADATA need each other.`);
  }
  return faults;
}

/** Without its authority's host, every licence under a root would be refused. */
function faultsOfHosts(roots: Root[], listed: string[]): string[] {
  return roots.flatMap(({ jurisdiction, certificate }) => {
    const lists = revocationListsOf(certificate).filter(
      (list) => /^https?:/i.test(list) && URL.canParse(list),
    );
    const hosts = lists.map((list) => new URL(list).host);
    if (hosts.length === 0 || hosts.some((each) => listed.includes(each))) return [];
    return `${PREFIX}STATUS_HOSTS lacks ${hosts[0]}, where ${jurisdiction} lists revoked certificates.`;
  });
}
