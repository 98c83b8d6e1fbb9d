import * as z from 'zod/mini';
import type { Verdict } from '@/lib/claim/judgement';
import { PROOF_STATUSES } from '@/lib/proofs/describeProof';
import { PROVIDER_IDS } from '@/lib/proofs/providers';
import { type CheckedClaim, type Identity, KEYSERVER_STATES } from './identity';
import { keyProofsOf } from './keyProofs';
import { CLAIM_STATUSES } from './status';

const VERDICTS = [
  'verified',
  'wrong-address',
  'wrong-statement',
  'bad-signature',
  'wrong-key',
  'key-expired',
  'key-revoked',
  'no-user-id',
  'unsupported',
  'unreadable',
] as const satisfies Verdict[];

const about = <T extends z.ZodMiniType>(description: string, schema: T): T =>
  schema.check(z.describe(description));

const proofSchema = z.object({
  provider: about('Null when no provider knows the value.', z.nullable(z.enum(PROVIDER_IDS))),
  uri: about('The value of the notation on the key.', z.string()),
  status: z.enum(PROOF_STATUSES),
  reason: about('Why it is not verified, in words for people.', z.nullable(z.string())),
  storedOnly: about('Known from the copy on chain alone.', z.boolean()),
});

const claimSchema = z.object({
  owner: about('The address that made the claim, checksummed.', z.string()),
  index: about('Its place among that address’s claims, from 0.', z.int()),
  fingerprint: about('As claimed, in upper case.', z.string()),
  state: z.enum(['active', 'revoked', 'replaced']),
  verdict: about('Of the key and statement alone, whatever the state.', z.enum(VERDICTS)),
  status: about(
    'good: nothing speaks against it. doubtful: another owner marked the key compromised, or a revocation cannot be checked. ended: it was good once. bad: the key never signed for this owner. unknown: not all was read.',
    z.enum(CLAIM_STATUSES),
  ),
  verified: about('The status is good. Rely on this field.', z.boolean()),
  compromised: about('This claim or another on its key was marked compromised.', z.boolean()),
  mayBeRevoked: about('The key holds a revocation that could not be checked.', z.boolean()),
  createdAt: z.iso.datetime(),
  revokedAt: z.nullable(z.iso.datetime()),
  revokeReason: z.nullable(z.string()),
  replacedBy: about('The index of the claim that replaced it.', z.nullable(z.int())),
  ensName: about('The owner’s name, if it resolves back.', z.nullable(z.string())),
  userIds: about('What the key calls itself. Nobody has checked these.', z.array(z.string())),
  keyserver: about('Null for a forged claim.', z.nullable(z.enum(KEYSERVER_STATES))),
  storedCopyBehind: about('A newer copy of the key is known.', z.boolean()),
  proofs: z.array(proofSchema),
  records: about(
    'Null when they could not be read.',
    z.nullable(z.array(z.object({ name: z.string(), value: z.string() }))),
  ),
});

const licenceSchema = z.object({
  owner: about('The address that holds the token, checksummed.', z.string()),
  attestedBy: about('The server that checked the licence, as its contract names it.', z.string()),
  contract: z.string(),
  validUntil: z.iso.datetime(),
});

export const identityJsonSchema = z.object({
  query: about('As it was given.', z.string()),
  foundBy: about(
    'Who listed the key for an email address. Only signet lookup searches by one.',
    z.optional(z.nullable(z.enum(['keyserver', 'wkd']))),
  ),
  claims: z.array(claimSchema),
  licences: about(
    'Valid licence tokens of the address asked for, and of the owners of active claims. They are no part of a claim’s check. Null when they could not be read, and absent where no contract is set.',
    z.optional(z.nullable(z.array(licenceSchema))),
  ),
});

export type IdentityJson = z.infer<typeof identityJsonSchema>;

/** The JSON of `signet lookup`. Other programs rely on it, so fields are only ever added. */
export function toIdentityJson(query: string, { email, claims, licences }: Identity): IdentityJson {
  const tokens = licences?.map((token) => ({
    ...token,
    validUntil: token.validUntil.toISOString(),
  }));
  return {
    query,
    ...(email && { foundBy: email.foundBy }),
    claims: claims.map(toClaimJson),
    ...(licences !== undefined && { licences: tokens ?? null }),
  };
}

function toClaimJson(claim: CheckedClaim): IdentityJson['claims'][number] {
  const { details } = claim;
  return {
    owner: claim.owner,
    index: claim.index,
    fingerprint: claim.fingerprint,
    state: claim.state,
    verdict: claim.judgement.verdict,
    status: claim.status,
    verified: claim.status === 'good',
    compromised: claim.marked,
    mayBeRevoked: !!details?.key.mayBeRevoked,
    createdAt: claim.createdAt.toISOString(),
    revokedAt: claim.revokedAt?.toISOString() ?? null,
    revokeReason: claim.revokeReason || null,
    replacedBy: claim.replacedBy ?? null,
    ensName: claim.ensName,
    userIds: details?.key.userIds.filter(({ revoked }) => !revoked).map(({ text }) => text) ?? [],
    keyserver: details?.keyserver ?? null,
    storedCopyBehind: details?.storedCopyBehind ?? false,
    proofs: keyProofsOf(claim).map(({ provider, uri, status, reason, storedOnly }) => ({
      provider,
      uri,
      status,
      reason,
      storedOnly,
    })),
    records: details ? details.records : [],
  };
}
