import * as z from 'zod/mini';
import type { Account } from '@/lib/wallet/account';
import { addressSchema, fingerprintSchema, hashSchema, hexSchema } from '@/lib/wallet/hexSchemas';

export const STEPS = ['connect', 'fingerprint', 'signature', 'review', 'done'] as const;
export type Step = (typeof STEPS)[number];

export const draftSchema = z.object({
  version: z.literal(1),
  address: addressSchema,
  chainId: z.int(),
  step: z.enum(STEPS),
  /** What was pasted as `gpg --fingerprint` output. */
  listing: z.string(),
  fingerprint: z.optional(fingerprintSchema),
  /** Kept with the fingerprint that it is over, so that a slip in the listing does not cost it. */
  walletSignature: z.optional(z.object({ fingerprint: fingerprintSchema, signature: hexSchema })),
  signedMessage: z.string(),
  publicKey: z.string(),
  /** The three pastes are those of a sample key, which no gpg holds. */
  isSample: z.optional(z.boolean()),
  /** The user IDs picked for publishing; until the person picks, the default applies. */
  userIds: z.optional(z.array(z.string())),
  /** By fingerprint, the subkeys that were ticked or unticked. */
  subkeys: z.optional(z.record(z.string(), z.boolean())),
  /** The claim that this one is to take the place of. */
  replaces: z.optional(z.object({ index: z.int(), fingerprint: fingerprintSchema })),
  /** The fragment of the sponsor link that was signed last. */
  sponsorLink: z.optional(z.string()),
  /** Set once the claim is on chain. */
  published: z.optional(z.object({ hash: z.optional(hashSchema) })),
});

export type Draft = z.infer<typeof draftSchema>;

export function emptyDraft({ address, chainId }: Account): Draft {
  return {
    version: 1,
    address,
    chainId,
    step: 'connect',
    listing: '',
    signedMessage: '',
    publicKey: '',
  };
}
