import type { Address } from 'viem';
import * as z from 'zod/mini';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import type { Sources } from '@/lib/identity/sources';
import { fullRecordName } from '@/lib/records/readRecord';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { addressSchema, fingerprintSchema, hashSchema, hexSchema } from '@/lib/wallet/hexSchemas';

const payload = {
  owner: addressSchema,
  fingerprint: fingerprintSchema,
  signature: hexSchema,
  key: hexSchema,
};
const existing = { owner: addressSchema, index: z.int() };
/** The records move to the new claim unless this is false. */
const replacing = { ...payload, ...existing, keepRecords: z.optional(z.boolean()) };
/** Its signature is the stored one, which is not sent, but which the new key must verify. */
const updating = { ...payload, ...existing };
const record = { name: z.string(), value: z.string() };
const permitted = { deadline: z.int(), permission: hexSchema };

export const REVOKE_REASONS = ['retired', 'compromised', 'other', ''] as const;
export type RevokeReason = (typeof REVOKE_REASONS)[number];
const revoking = { ...existing, reason: z.enum(REVOKE_REASONS) };

/** A change to the registry or to a licence token, as plain JSON, so that it can be followed after a reload. */
export const writeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('attest'), ...payload }),
  z.object({ kind: z.literal('reattest'), ...replacing }),
  z.object({ kind: z.literal('updateKey'), ...updating }),
  z.object({ kind: z.literal('revoke'), ...revoking }),
  z.object({
    kind: z.literal('setRecords'),
    ...existing,
    /** By full name; an empty value clears the record. */
    records: z.array(z.object(record)),
  }),
  z.object({
    kind: z.literal('cancelAuthorization'),
    owner: addressSchema,
    nonce: z.int(),
    claimCount: z.int(),
  }),
  // `tokenWrite` makes these. With a voucher's `serial` it mints, and with none it burns.
  z.object({
    kind: z.literal('token'),
    owner: addressSchema,
    contract: addressSchema,
    data: hexSchema,
    serial: z.optional(hashSchema),
  }),
  z.object({ kind: z.literal('attestFor'), ...payload, ...permitted }),
  z.object({ kind: z.literal('reattestFor'), ...replacing, ...permitted }),
  z.object({ kind: z.literal('updateKeyFor'), ...updating, ...permitted }),
  z.object({ kind: z.literal('revokeFor'), ...revoking, ...permitted }),
  z.object({ kind: z.literal('markCompromisedFor'), ...existing, ...permitted }),
  // Its name is as the owner signed it, which may be without the prefix.
  z.object({ kind: z.literal('setRecordFor'), ...existing, ...record, ...permitted }),
]);

export type Write = z.infer<typeof writeSchema>;

/** A write that anyone may pay for, with its owner's permission. */
export type SponsoredWrite = Extract<Write, { permission: string }>;

/** A write that its owner sends. */
export type OwnWrite = Exclude<Write, SponsoredWrite>;

/** An owner's write that puts a key on chain. */
export type KeyWrite = Extract<OwnWrite, { key: string }>;

export type TokenWrite = Extract<Write, { kind: 'token' }>;

/** All that a claim is made of. */
export type ClaimBytes = Pick<KeyWrite, keyof typeof payload>;

/** What a lookup asks, with a client that can also simulate and follow transactions. */
export type WriteSources = Sources & { client: ChainClient };

export const isSponsored = (write: Write): write is SponsoredWrite => 'permission' in write;

/** The contract that a write is sent to. */
export const targetOf = (write: Write): Address =>
  write.kind === 'token' ? write.contract : REGISTRY_ADDRESS;

/** The write by which the owner would make the same change. */
export function effectOf(write: Write): OwnWrite {
  if (!isSponsored(write)) return write;
  const { owner } = write;
  switch (write.kind) {
    case 'attestFor':
      return { kind: 'attest', ...payloadIn(write) };
    case 'reattestFor':
      return {
        kind: 'reattest',
        ...payloadIn(write),
        index: write.index,
        keepRecords: write.keepRecords,
      };
    case 'updateKeyFor':
      return { kind: 'updateKey', ...payloadIn(write), index: write.index };
    case 'revokeFor':
      return { kind: 'revoke', owner, index: write.index, reason: write.reason };
    case 'markCompromisedFor':
      return { kind: 'revoke', owner, index: write.index, reason: 'compromised' };
    case 'setRecordFor': {
      const records = [{ name: fullRecordName(write.name), value: write.value }];
      return { kind: 'setRecords', owner, index: write.index, records };
    }
  }
}

function payloadIn({ owner, fingerprint, signature, key }: ClaimBytes): ClaimBytes {
  return { owner, fingerprint, signature, key };
}
