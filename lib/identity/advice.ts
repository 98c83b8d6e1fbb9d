import type { Judgement } from '@/lib/claim/judgement';
import type { ProofStatus } from '@/lib/proofs/describeProof';
import type { Advice, Wording } from '@/lib/text/advice';
import { formatDate, groupFingerprint } from '@/lib/text/format';
import type { CheckedClaim, ClaimDetails, Identity } from './identity';
import type { ClaimStatus, Doubt } from './status';

// The page and the command say the same things, to a reader who is not the key's owner.

export const PROOF_LABELS: Record<ProofStatus, string> = {
  verified: 'Verified',
  failed: 'Failed',
  'could-not-check': 'Could not check',
  unchecked: 'Not checked',
};

/** The tone of each status. Nothing else may choose `ok` for a claim, a key or a signature. */
export const TONE_OF: Record<ClaimStatus, Wording['tone']> = {
  good: 'ok',
  doubtful: 'warn',
  ended: 'info',
  bad: 'error',
  unknown: 'unknown',
};

/** Where a claim stands, once its lookup has settled. */
export function describeClaim(claim: CheckedClaim): Wording {
  const { status, doubts, judgement } = claim;
  const tone = TONE_OF[status];
  switch (status) {
    case 'good': {
      const text = 'The address published this claim, and the key signed for the address.';
      return { tone, title: 'Verified claim', text };
    }
    case 'doubtful': {
      const { title, text } = describeDoubts(doubts);
      return { tone, title, text: `The key signed for this address. ${text}` };
    }
    case 'ended':
      return describeEnd(claim);
    case 'bad':
      return { tone, title: 'Does not verify', text: faultOf(judgement) };
    case 'unknown':
      return { tone, title: 'Could not check', text: NOT_ALL_READ };
  }
}

export const NOT_ALL_READ =
  'Ethereum could not be read, so a revocation or a warning that the key was stolen would not show here.';

/** What anyone is told of what speaks against a key. There must be at least one doubt. */
export function describeDoubts(doubts: readonly Doubt[]): Wording {
  const markers = doubts.flatMap(({ type, by }) => (type === 'marked' ? [by] : []));
  const revocation = doubts.find(({ type }) => type === 'may-be-revoked');
  const texts = [
    markers.length > 0 &&
      `An address that this key signed for, ${markers[0]}, has marked it compromised. Either the key was stolen, and whoever uses it now may be a thief, or that address’s wallet was, and the mark is the thief’s. The key’s holder settles a theft by revoking the key.`,
    revocation &&
      (revocation.by
        ? `This key lets the key ${revocation.by} revoke it, and carries a revocation in that name. Without that other key, a true one cannot be told from a forgery.`
        : 'This key carries a revocation of a kind that Signet cannot check, so a true one cannot be told from a forgery.'),
  ];
  return {
    tone: TONE_OF.doubtful,
    title: markers.length > 0 ? 'Key marked compromised' : 'Key may be revoked',
    text: texts.filter(Boolean).join(' '),
  };
}

/** The same doubts, for the key's own holder. */
export function adviceForDoubts(doubts: readonly Doubt[]): Advice {
  const cures = doubts.map(({ type, by }) => {
    if (type === 'marked') {
      return 'If your key was stolen, revoke it and make a new one. If not, you can keep it, but only a new key gets a green check.';
    }
    return by
      ? 'Ask that key’s holder. Once their key is on the keyserver, Signet can tell. If they did revoke yours, make a new one.'
      : 'See whether "gpg --list-keys" calls your key revoked. Either way, only a new key gets a green check.';
  });
  return { cause: describeDoubts(doubts).text, cure: [...new Set(cures)].join(' ') };
}

/** One line on a genuine claim that is not good, where it is not the main subject. */
export function describeLapse(claim: CheckedClaim): string {
  const state = claim.status === 'ended' ? 'no longer holds' : 'is in doubt';
  return `The claim by ${claim.owner} ${state}. ${describeClaim(claim).text}`;
}

function describeEnd(claim: CheckedClaim): Wording {
  const { judgement, revokeReason, revokedAt, marked } = claim;
  const ended = revokedAt && `${endingOf(claim)} on ${formatDate(revokedAt)}.`;
  if (ended && revokeReason === 'compromised') {
    const text = `${ended} Its owner says that someone else may hold the key.`;
    return { tone: 'error', title: 'Marked compromised', text };
  }
  const mark = marked ? ' The key has also been marked compromised.' : '';
  if (ended) {
    const title = claim.state === 'replaced' ? 'Replaced' : 'Revoked';
    return { tone: marked ? 'warn' : TONE_OF.ended, title, text: ended + mark };
  }
  const text = faultOf(judgement) + mark;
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

export const KEYSERVER_NOT_ASKED =
  'The keyserver was not asked, so a revocation there would go unseen.';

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

/** How a key was found from an email address, and how little that shows. */
export function describeEmailSearch({ query, email }: Identity): Wording | undefined {
  if (!email?.foundBy) return undefined;
  const [title, source] =
    email.foundBy === 'keyserver'
      ? ['Found on the keyserver', 'The keyserver lists this key for the email address.']
      : [
          'Found at the address’s domain',
          `${query.value.split('@')[1]} lists this key for the email address, in its Web Key Directory.`,
        ];
  const limit =
    'That is only its word. A claim ties a key to an Ethereum address, and does not vouch for any email address.';
  return { tone: 'info', title, text: `${source} ${limit}` };
}

export function ensKeyNote({ otherEnsKey }: CheckedClaim): string | undefined {
  return (
    otherEnsKey &&
    `The id.thurin record of ${otherEnsKey.name} names another key, ${groupFingerprint(otherEnsKey.fingerprint)}. The record may be out of date, or its owner may prefer that key. It does not change this claim.`
  );
}

/** Why a settled lookup has no active claim to show, when that is so. */
export function absenceOf({ query, resolvedAddress, email, claims }: Identity): Advice | undefined {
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
      : 'This name has no address in ENS. Check its spelling.',
    email: email?.foundBy
      ? `Nobody has claimed ${email.fingerprints.map(groupFingerprint).join(', or ')}.`
      : `The keyserver has no key for this email address${email?.domainWaits ? '' : ', and its domain lists none'}.`,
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
