import * as z from 'zod/mini';
import type { Sources } from '@/lib/identity/sources';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { addressSchema, fingerprintSchema, hexSchema } from '@/lib/wallet/hexSchemas';

const payload = {
  owner: addressSchema,
  fingerprint: fingerprintSchema,
  signature: hexSchema,
  key: hexSchema,
};
const existing = { owner: addressSchema, index: z.int() };

/** How long a permission lasts. Links that are out there are dated by it, so it must not change. */
export const PERMISSION_DAYS = 7;
export const PERMISSION_SECONDS = PERMISSION_DAYS * 86_400;

export const REVOKE_REASONS = ['retired', 'compromised', 'other', ''] as const;

/** A change to the registry, as plain JSON, so that it can be followed after a reload. */
export const writeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('attest'), ...payload }),
  z.object({ kind: z.literal('attestFor'), ...payload, deadline: z.int(), permission: hexSchema }),
  z.object({ kind: z.literal('reattest'), ...payload, ...existing }),
  // Its signature is the stored one, which is not sent, but which the new key must verify.
  z.object({ kind: z.literal('updateKey'), ...payload, ...existing }),
  z.object({ kind: z.literal('revoke'), ...existing, reason: z.enum(REVOKE_REASONS) }),
  z.object({
    kind: z.literal('setRecords'),
    ...existing,
    /** By full name; an empty value clears the record. */
    records: z.array(z.object({ name: z.string(), value: z.string() })),
  }),
  z.object({
    kind: z.literal('cancelAuthorization'),
    owner: addressSchema,
    nonce: z.int(),
    claimCount: z.int(),
  }),
]);

export type Write = z.infer<typeof writeSchema>;

/** A write that puts a key on chain. */
export type KeyWrite = Extract<Write, { key: string }>;

/** What a lookup asks, with a client that can also simulate and follow transactions. */
export type WriteSources = Sources & { client: ChainClient };
