import { MAX_KEY_BYTES, MAX_PAYLOAD_BYTES, MAX_SIGNATURE_BYTES } from '@/contracts-abi/limits';
import { examineClaim, type Examination, judgeClaim } from '@/lib/claim/judgeClaim';
import type { Judgement } from '@/lib/claim/judgement';
import type { Evidence } from '@/lib/claim/judgeSignature';
import { armor } from '@/lib/packets/armor';
import { equalBytes, hexOf } from '@/lib/packets/bytes';
import { packetsOf } from '@/lib/packets/framing';
import { disclosuresOf } from '@/lib/pgp/notations';
import { writeClearsigned } from '@/lib/pgp/signedText';
import { trimKey } from '@/lib/pgp/trimKey';
import type { TrimmedKey } from '@/lib/pgp/trimmedKey';
import { writeSignature } from '@/lib/pgp/writeSignature';
import { emailOf } from '@/lib/text/emailOf';
import { keyStatement } from '@/lib/text/statements';
import {
  NO_CHOICES,
  type PayloadFault,
  type Unready,
  type Payload,
  type PayloadRequest,
  type PreparedPayload,
  type ReadyPayload,
} from './payload';

/** From what a person gave to the bytes to send, which are judged again alone and merged. */
export async function preparePayload(request: PayloadRequest): Promise<PreparedPayload> {
  const { address, signature, key, known, stored, claimedAt, userIds, subkeys, now } = request;
  const fingerprint = request.fingerprint.replace(/\s|^0x/g, '').toUpperCase();
  const claim = { address, fingerprint, now };
  // A revocation in the stored copy counts as one on the keyserver does.
  const others = { copies: [...(known?.copies ?? []), ...(stored ? [stored.key] : [])] };
  const given = await examineClaim({ ...claim, signature, key, ...others });
  const copies = [key, known?.served.key, ...(known?.revokers ?? [])];
  const trimmed =
    isVerified(given) &&
    (await trimKey({ fingerprint, copies, stored: stored?.key, claimedAt, userIds, subkeys, now }));
  if (!isVerified(given) || !trimmed) return refuse(given.judgement);
  const choices = { userIds: trimmed.userIds, subkeys: trimmed.subkeys };
  const badChoice = faultInChoice(trimmed);
  if (badChoice) return { ok: false, fault: badChoice, ...choices };

  const asStored = { ...claim, key: trimmed.bytes, stored: true };
  const old = stored && (await examineClaim({ ...asStored, signature: stored.signature }));
  const isKept = stored && old && isVerified(old) && !isWorse(old, given);
  const sent = isKept ? stored.signature : storedFormOf(given.evidence, address);
  const alone = isKept ? old : await examineClaim({ ...asStored, signature: sent });
  if (!isVerified(alone)) return refuse(alone.judgement);
  const merged = await judgeClaim({ ...asStored, signature: sent, ...others });
  if (merged.verdict !== 'verified') return refuse(merged);

  const payload: Payload = { signature: sent, key: trimmed.bytes };
  const tooBig = faultInSize(payload);
  if (tooBig) return { ok: false, fault: tooBig, ...choices };

  const { packet } = alone.evidence.signature;
  const inSignature = isKept ? [] : disclosuresOf(packet);
  return {
    ok: true,
    judgement: alone.judgement,
    action: isKept ? await updateFor(stored, trimmed.bytes, claim) : stored ? 'reattest' : 'attest',
    payload,
    armored: {
      signature: clearsignedOf(alone.evidence),
      key: armor('PUBLIC KEY BLOCK', trimmed.bytes, trimmed.facts.version),
    },
    ...choices,
    parts: [
      ...(isKept ? [] : [{ label: 'Signed statement', bytes: sent.length }]),
      ...trimmed.parts,
    ],
    leftOut: trimmed.leftOut,
    proofsLeftOut: trimmed.proofsLeftOut,
    emailInSignature: isKept ? undefined : emailOf(packet.signersUserID ?? ''),
    disclosures: [...inSignature, ...trimmed.disclosures],
  };
}

const refuse = (judgement: Judgement): Unready => ({ ok: false, judgement, ...NO_CHOICES });

function faultInChoice({ userIds, keepsStanding }: TrimmedKey): PayloadFault | undefined {
  if (!userIds.some(({ chosen }) => chosen)) return { reason: 'no-user-id-chosen' };
  return keepsStanding ? undefined : { reason: 'standing-changed' };
}

function faultInSize({ signature, key }: Payload): PayloadFault | undefined {
  const sizes = [
    { part: 'signature', size: signature.length, limit: MAX_SIGNATURE_BYTES },
    { part: 'key', size: key.length, limit: MAX_KEY_BYTES },
    { part: 'both', size: key.length + signature.length, limit: MAX_PAYLOAD_BYTES },
  ] as const;
  const over = sizes.find(({ size, limit }) => size > limit);
  return over && { reason: 'too-large', ...over };
}

function isVerified(examination: Examination): examination is Required<Examination> {
  return examination.judgement.verdict === 'verified' && examination.evidence !== undefined;
}

/** A stored signature that will expire is worth replacing with one that will not. */
function isWorse(old: Required<Examination>, fresh: Required<Examination>): boolean {
  return old.evidence.signature.expiresAt !== null && fresh.evidence.signature.expiresAt === null;
}

function clearsignedOf({ text, signature, signer }: Evidence): string {
  return writeClearsigned(text, signature, writeSignature(signature, signer));
}

/** The bare packet, which is smaller, whenever readers can supply its text themselves. */
function storedFormOf(evidence: Evidence, address: string): Uint8Array {
  return evidence.text === keyStatement(address)
    ? writeSignature(evidence.signature, evidence.signer)
    : new TextEncoder().encode(clearsignedOf(evidence));
}

/** Another tool may have stored the same key in other bytes, which is no reason to pay. */
async function updateFor(
  stored: { signature: Uint8Array; key: Uint8Array },
  key: Uint8Array,
  claim: { address: string; fingerprint: string; now: Date },
): Promise<ReadyPayload['action']> {
  if (equalBytes(stored.key, key)) return 'none';
  const { verdict, key: facts } = await judgeClaim({ ...claim, ...stored, stored: true });
  const showsRevokedName = facts?.userIds.some(({ stillSigned }) => stillSigned);
  if (verdict !== 'verified' || showsRevokedName) return 'updateKey';
  const { fingerprint, now } = claim;
  const before = await trimKey({ fingerprint, copies: [], stored: stored.key, now });
  const sorted = (bytes: Uint8Array): string =>
    Array.from(packetsOf(bytes), ({ body }) => hexOf(body))
      .sort()
      .join();
  return before && sorted(before.bytes) === sorted(key) ? 'none' : 'updateKey';
}
