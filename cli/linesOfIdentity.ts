import {
  absenceOf,
  countUnverifiable,
  describeEmailSearch,
  ensKeyNote,
  keyserverNote,
  PROOF_LABELS,
  describeClaim,
} from '@/lib/identity/advice';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import { type KeyProof, keyProofsOf } from '@/lib/identity/keyProofs';
import { linesOfRecord } from '@/lib/records/advice';
import { isSignedCanary } from '@/lib/records/readRecord';
import type { ClaimRecord } from '@/lib/registry/views';
import { formatDate, groupFingerprint } from '@/lib/text/format';
import { describeToken, TOKEN_UNREAD } from '@/lib/token/advice';
import type { LicenceToken } from '@/lib/token/TokenWatch';
import { describeCanary } from '@/lib/verify/advice/describeCanary';
import { canaryKeyOf } from '@/lib/verify/canaryKey';
import { type CanaryCheck, checkCanary } from '@/lib/verify/checkCanary';
import { fact, joinBlocks } from './print';

const ASK_DOMAIN =
  'Add --ask-hosts to ask the address’s own domain, which will see your IP address.';

/** A lookup's result for a terminal: active claims, then ended ones, then a count of the rest. */
export async function linesOfIdentity(identity: Identity): Promise<string[]> {
  const canaries = await checkCanaries(identity.claims);
  const linesOf = (claim: CheckedClaim): string[] => linesOfClaim(claim, canaries);
  const onceGood = identity.claims.filter(({ details }) => details);
  const unverifiable = identity.claims.length - onceGood.length;
  const absence = absenceOf(identity);
  const search = describeEmailSearch(identity);
  const blocks = [
    search ? [`${search.title}. ${search.text}`] : [],
    absence ? [`${absence.cause}. ${absence.cure}`] : [],
    identity.email?.domainWaits ? [ASK_DOMAIN] : [],
    ...onceGood.filter(({ state }) => state === 'active').map(linesOf),
    ...onceGood.filter(({ state }) => state !== 'active').map(linesOf),
    ...(identity.licences?.map(linesOfToken) ?? []),
    identity.licences === null ? [TOKEN_UNREAD] : [],
    unverifiable ? [`Left out: ${countUnverifiable(unverifiable)}. --json lists every claim.`] : [],
  ];
  return joinBlocks(blocks);
}

type Canaries = Map<ClaimRecord, CanaryCheck>;

function linesOfClaim(claim: CheckedClaim, canaries: Canaries): string[] {
  const { title, text } = describeClaim(claim);
  const { details, owner, ensName } = claim;
  const head = [
    `${title}. ${text}`,
    fact('Address', ensName ? `${owner} (${ensName})` : owner),
    fact('Key', groupFingerprint(claim.fingerprint)),
    fact(
      'Claimed',
      `${formatDate(claim.createdAt)}, as this address’s claim number ${claim.index}`,
    ),
  ];
  if (!details || claim.state !== 'active') return head;
  const { algorithm, expiresAt, userIds } = details.key;
  const notes = [keyserverNote(details), ensKeyNote(claim)];
  return [
    ...head,
    fact('Type', `${algorithm}, ${expiresAt ? `until ${formatDate(expiresAt)}` : 'no expiry'}`),
    ...userIds.filter(({ revoked }) => !revoked).map(({ text }) => fact('User ID', text)),
    ...keyProofsOf(claim).flatMap(linesOfProof),
    ...(details.records?.flatMap((record) => linesOfNote(record, canaries.get(record))) ?? [
      fact('Note', 'The records could not be read.'),
    ]),
    ...notes.flatMap((note) => (note ? [fact('Note', note)] : [])),
  ];
}

function linesOfToken(token: LicenceToken): string[] {
  const { title, text } = describeToken(token);
  return [`${title}. ${text}`, fact('Address', token.owner)];
}

function linesOfProof(proof: KeyProof): string[] {
  const { status, service, account, uri, link, reason, checkable, storedOnly } = proof;
  const waits = status === 'unchecked' && checkable;
  const what = service ? `${service} ${account}` : uri;
  return [
    fact('Proof', `${PROOF_LABELS[status]}: ${what}${storedOnly ? ' (stored copy only)' : ''}`),
    ...(reason ? [fact('', `  ${reason}${waits ? ' Add --ask-hosts to check it.' : ''}`)] : []),
    ...(link && !checkable ? [fact('', `  ${link}`)] : []),
  ];
}

async function checkCanaries(claims: CheckedClaim[]): Promise<Canaries> {
  const canaries: Canaries = new Map();
  for (const claim of claims) {
    const record = claim.details?.records?.find(isSignedCanary);
    if (!record) continue;
    canaries.set(record, await checkCanary(record.value, canaryKeyOf(claim), new Date()));
  }
  return canaries;
}

/** Of a canary, only what was signed is shown. Every further line is indented, so none can pass for Signet's own. */
function linesOfNote(record: ClaimRecord, canary?: CanaryCheck): string[] {
  const [first, ...rest] = linesOfRecord(
    { ...record, value: canary?.text ?? record.value },
    new Date(),
  );
  return [
    fact('Record', `${record.name}: ${first ?? ''}`),
    ...rest.map((line) => fact('', `  ${line}`)),
    ...(canary ? [fact('Canary', describeCanary(canary).text)] : []),
  ];
}
