// Version 1 of the sponsor link and file, which Signet still opens and no longer writes.
import { bytesToHex, getAddress } from 'viem';
import * as z from 'zod/mini';
import { NETWORKS } from '@/lib/settings/networks';
import { addressSchema, fingerprintSchema } from '@/lib/wallet/hexSchemas';
import type { Permission } from './handoff';
import type { Fields } from './handoffFormat';

const count = z.pipe(z.string().check(z.regex(/^\d{1,12}$/)), z.transform(Number));
const bytes = z.pipe(
  z.base64url().check(z.minLength(1)),
  z.transform((text) => bytesToHex(z.util.base64urlToUint8Array(text))),
);

/** The link's fragment and the file hold the same fields, all as text. */
const firstSchema = z.object({
  format: z.optional(z.literal('signet-permission')),
  version: z.literal([1, '1']),
  chainId: count,
  owner: addressSchema,
  fingerprint: fingerprintSchema,
  nonce: count,
  deadline: count,
  signature: bytes,
  key: bytes,
  permission: bytes,
});

export function fieldsInQuery(link: string): Fields {
  // Mail wraps long links, and chat puts brackets round them.
  const fragment = link.slice(link.indexOf('#') + 1).replace(/[\s<>]/g, '');
  return Object.fromEntries(new URLSearchParams(fragment));
}

export function readFirstFormat(fields: Fields): Permission | undefined {
  const read = firstSchema.safeParse(fields).data;
  const network = Object.values(NETWORKS).find(({ chainId }) => chainId === read?.chainId)?.name;
  if (!read || !network) return undefined;
  const { fingerprint, key, signature, nonce, deadline, permission } = read;
  const owner = getAddress(read.owner.toLowerCase());
  const authorization = { nonce, deadline, signature: permission };
  return { op: 'attest', network, owner, fingerprint, key, signature, authorization };
}
