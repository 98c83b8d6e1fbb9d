import { doubtAbout } from '@/lib/claim/advice/adviceForKey';
import type { Judgement } from '@/lib/claim/judgement';
import type { ProofStatus } from '@/lib/proofs/describeProof';
import type { Advice, Wording } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import type { CheckedClaim, ClaimDetails, Identity } from './identity';

// The page and the command say the same things, to a reader who is not the key's owner.

export const PROOF_LABELS: Record<ProofStatus, string> = {
  verified: 'Verified',
  failed: 'Failed',
  'could-not-check': 'Could not check',
  unchecked: 'Not checked',
};

/** Where a claim stands, once its lookup has settled. */
export function describeClaim(claim: CheckedClaim): Wording {
  const { compromisedBy: mark, judgement, revokeReason, revokedAt } = claim;
  const [revoker] = claim.details?.key.mayBeRevokedBy ?? [];
  if (claim.verified && revoker) {
    const text = `The key signed for this address. ${doubtAbout(revoker)}`;
    return { tone: 'warn', title: 'Key may be revoked', text };
  }
  if (claim.verified) {
    const text = 'The address published this claim, and the key signed for the address.';
    return { tone: 'ok', title: 'Verified claim', text };
  }
  if (!claim.details) return { tone: 'error', title: 'Does not verify', text: faultOf(judgement) };
  const ended = revokedAt && `${endingOf(claim)} on ${formatDate(revokedAt)}.`;
  if (ended && revokeReason === 'compromised') {
    const text = `${ended} Its owner says that someone else may hold the key.`;
    return { tone: 'error', title: 'Marked compromised', text };
  }
  if (mark) {
    const text = `${ended ?? ''} Whoever uses this key now may be a thief. The warning comes from an address that held it: ${mark.owner}.`;
    return { tone: 'error', title: 'Key marked compromised', text: text.trim() };
  }
  if (ended) {
    return {
      tone: 'info',
      title: claim.state === 'replaced' ? 'Replaced' : 'Revoked',
      text: ended,
    };
  }
  const text = faultOf(judgement);
  if (judgement.verdict === 'key-revoked') return { tone: 'error', title: 'Key revoked', text };
  const title = judgement.verdict === 'key-expired' ? 'Key expired' : 'No longer verifies';
  return { tone: 'warn', title, text };
}

function endingOf({ replacedBy, revokeReason }: CheckedClaim): string {
  if (replacedBy !== undefined) return 'A newer claim took its place';
  return revokeReason === 'retired' ? 'The key was retired' : 'The claim was ended';
}

function faultOf(judgement: Judgement): string {
  const part = 'subkey' in judgement && judgement.subkey ? 'The signing subkey' : 'The key';
  switch (judgement.verdict) {
    case 'verified':
      return 'The key signed for this address.';
    case 'wrong-address':
      return 'The key signed for another address.';
    case 'wrong-statement':
      return 'The key signed something other than the statement.';
    case 'bad-signature':
      return judgement.reason === 'expired'
        ? `The signed statement expired on ${formatDate(judgement.at)}.`
        : 'The signature is not a good one for this address.';
    case 'wrong-key':
      return judgement.reason === 'not-the-claimed-key'
        ? 'The stored key has another fingerprint.'
        : 'The statement was not signed by a signing part of this key.';
    case 'key-expired':
      return `${part} expired on ${formatDate(judgement.at)}.`;
    case 'key-revoked': {
      const why = judgement.reason === 'unspecified' ? '' : `, as ${judgement.reason}`;
      const by = judgement.by ? ', by a key that it had named for that' : '';
      return `${part} was revoked on ${formatDate(judgement.at)}${why}${by}. Do not use it.`;
    }
    case 'no-user-id':
      return 'The key has no valid user ID.';
    case 'unsupported':
      return 'The key or signature is of a kind that is too weak or too unusual to rely on.';
    case 'unreadable':
      return `What is stored is not a readable ${judgement.field}.`;
  }
}

/** What a reader should know about the copies of the key, if anything. */
export function keyserverNote({ keyserver, storedCopyBehind }: ClaimDetails): string | undefined {
  if (keyserver === 'unreachable') {
    return 'The keyserver could not be asked, so a newer proof or a revocation of the key would not show here.';
  }
  if (storedCopyBehind) {
    return 'The copy stored on chain is behind. This shows it merged with a newer one.';
  }
  return keyserver === 'missing'
    ? 'The keyserver lacks this key. Only the stored copy was read.'
    : undefined;
}

/** Why a settled lookup has no active claim to show, when that is so. */
export function absenceOf({ query, resolvedAddress, claims }: Identity): Advice | undefined {
  if (claims.some(({ details, state }) => details && state === 'active')) return undefined;
  if (claims.some(({ details }) => details)) {
    return { cause: 'No active claim', cure: 'Each claim that was once good has been ended.' };
  }
  if (claims.length > 0) {
    const cure = 'The registry stores whatever it is sent, and nothing stored here holds up.';
    return { cause: 'No verified claim', cure };
  }
  const cure = {
    address: 'No claim was made by this address, or on a key with these digits.',
    ens: resolvedAddress
      ? `The name leads to ${resolvedAddress}, which has made no claim.`
      : 'This name has no address. Check its spelling.',
    fingerprint: 'Nobody has claimed this key. If it is a subkey, look up its primary key.',
    'key-id': 'Nobody has claimed a key with this ID. If it is a subkey, look up its primary key.',
  }[query.kind];
  return { cause: 'Nothing found', cure };
}

export function countUnverifiable(count: number): string {
  return count === 1
    ? '1 claim that does not verify'
    : `${count.toLocaleString('en')} claims that do not verify`;
}
