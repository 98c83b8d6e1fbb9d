import { BaseError, hexToBytes } from 'viem';
import type { Judgement } from '@/lib/claim/judgement';
import { readKey } from '@/lib/identity/readKey';
import { judgeStored, readStored, type StoredClaim } from '@/lib/identity/readStored';
import { type Reading, type Sources, startReading } from '@/lib/identity/sources';
import { type Doubt, statusOf } from '@/lib/identity/status';
import { isOutage } from '@/lib/keyserver/keyserverCopy';
import { readClaims } from '@/lib/registry/readClaims';
import { findRevival, type Revival } from './findRevival';
import { effectOf, isSponsored, type OwnWrite, type Write } from './write';

type Bytes = Pick<StoredClaim, 'owner' | 'fingerprint' | 'stored'>;

export type WriteRefusal =
  /** `barred` when the owner marked the key compromised. */
  | { reason: 'chain-unreachable' | 'pgp-failed' | 'barred' }
  /** A sponsor would bring back what the owner has ended. */
  | { reason: 'outlived'; revives: Revival }
  | { reason: 'verdict'; judgement: Judgement; address: string; fingerprint: string };

export type WriteVerdict = {
  /** Why the write must not be paid for. */
  refusal?: WriteRefusal;
  /** Why the claim would get no green check. The payer may go on, once they have accepted these. */
  doubts: Doubt[];
  /** The keyserver could not say whether the key is revoked. */
  keyserverSilent?: boolean;
};

const NOTHING_AGAINST: WriteVerdict = { doubts: [] };
/** The age of a claim that is yet to be made, even where it replaces an old one. */
const AFTER_ANY_MARK = new Date(8.64e15);

const refuse = (refusal: WriteRefusal): WriteVerdict => ({ refusal, doubts: [] });

/** A failing verdict never blocks ending a claim, clearing a record or storing a revocation. */
export async function judgeWrite(sources: Sources, write: Write, now: Date): Promise<WriteVerdict> {
  const reading = startReading(sources, now);
  try {
    const bytes = await bytesToJudge(reading, effectOf(write));
    return bytes ? await judgeBytes(reading, write, bytes) : NOTHING_AGAINST;
  } catch (error) {
    return refuse({ reason: error instanceof BaseError ? 'chain-unreachable' : 'pgp-failed' });
  }
}

/** It says only that something could not be asked, so a later try may pass. */
export function isPassing({ reason }: WriteRefusal): boolean {
  return reason === 'chain-unreachable' || reason === 'pgp-failed';
}

/** Whether every doubt in a verdict is among those that the payer was shown, and accepted. */
export function isAccepted({ doubts }: WriteVerdict, accepted: readonly Doubt[] = []): boolean {
  return doubts.every(({ type, by }) =>
    accepted.some((each) => each.type === type && each.by === by),
  );
}

async function bytesToJudge(reading: Reading, write: OwnWrite): Promise<Bytes | undefined> {
  switch (write.kind) {
    case 'attest':
    case 'reattest':
    case 'updateKey': {
      const stored = { signature: hexToBytes(write.signature), key: hexToBytes(write.key) };
      return { owner: write.owner, fingerprint: write.fingerprint, stored };
    }
    case 'setRecords': {
      if (write.records.every(({ value }) => value === '')) return undefined;
      const claim = (await readClaims(reading.client, write.owner))[write.index];
      return claim && (await readStored(reading, [claim])).stored[0];
    }
    case 'revoke':
    case 'cancelAuthorization':
    case 'token':
      return undefined;
  }
}

/** The verdict on the very bytes: alone, as thurin.id reads them, and merged, as Scry does. */
async function judgeBytes(reading: Reading, sent: Write, bytes: Bytes): Promise<WriteVerdict> {
  const write = effectOf(sent);
  const { owner, fingerprint, stored } = bytes;
  const refuseFor = (judgement: Judgement): WriteVerdict =>
    refuse({ reason: 'verdict', judgement, address: owner, fingerprint });
  const mayStoreRevocation = write.kind === 'updateKey';
  const alone = await judgeStored(reading, bytes);
  if (mayStoreRevocation) {
    // With an unreadable signature, no key was judged.
    const facts = alone.key ?? (await reading.pgp.describeKeys(stored.key, reading.now))[0];
    const isRevoked = facts?.fingerprint === fingerprint && facts.revoked;
    if (isRevoked || alone.verdict === 'key-revoked') return NOTHING_AGAINST;
  }
  if (alone.verdict !== 'verified') return refuseFor(alone);

  const known = await readKey(reading, fingerprint, { given: [stored.key] });
  const judgement = await judgeStored(reading, bytes, known.copies);
  // A designated revoker's revocation shows as one only now, with the revoker's key.
  const revoker = judgement.key?.revocation?.by;
  if (mayStoreRevocation && revoker && alone.key?.mayBeRevokedBy?.includes(revoker)) {
    return NOTHING_AGAINST;
  }
  if (judgement.verdict !== 'verified') return refuseFor(judgement);
  if (!known.claims) return refuse({ reason: 'chain-unreachable' });
  const createdAt = write.kind === 'reattest' ? AFTER_ANY_MARK : undefined;
  const act = { judgement, signedBy: judgement.signedBy, owner, createdAt };
  const { barred, doubts } = statusOf(act, known.claims);
  if (barred) return refuse({ reason: 'barred' });
  if (isSponsored(sent) && 'key' in write) {
    const revives = await findRevival(reading, bytes, alone, known.claims);
    if (revives) return refuse({ reason: 'outlived', revives });
  }
  return { doubts, keyserverSilent: isOutage(known.served) };
}
