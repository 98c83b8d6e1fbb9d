import type { Address, Hex } from 'viem';
import type { Claim } from '@/lib/registry/claim';
import type { NetworkName } from '@/lib/settings/networks';
import { encodeWrite } from '@/lib/write/encodeWrite';
import {
  effectOf,
  type OwnWrite,
  type RevokeReason,
  type SponsoredWrite,
  type Write,
} from '@/lib/write/write';

type Call =
  | { op: 'attest'; key: Hex; signature: Hex }
  | { op: 'reattest'; index: number; key: Hex; signature: Hex; keepRecords: boolean }
  | { op: 'update-key'; index: number; key: Hex }
  | { op: 'revoke'; index: number; reason: RevokeReason }
  | { op: 'set-record'; index: number; kind: string; value: string }
  | { op: 'mark-compromised'; index: number };

/** The owner's signature over a call. It is good through the second `deadline`. */
export type Authorization = { nonce: number; deadline: number; signature: Hex };

/** One write, on its way to another device or person. Anyone may have written it. */
export type Handoff = Call & {
  network: NetworkName;
  owner: Address;
  /** Of the new key where a claim is made, and otherwise of the claim at `index`. */
  fingerprint: string;
  /** Without it, only the owner's wallet can send the write. */
  authorization?: Authorization;
};

/** A hand-off that anyone may pay for. */
export type Permission = Handoff & { authorization: Authorization };

/** Only its owner can cancel a permission, or mint or burn a token. */
export type HandedWrite = Exclude<OwnWrite, { kind: 'cancelAuthorization' | 'token' }>;

export const isPermission = (handoff: Handoff): handoff is Permission =>
  handoff.authorization !== undefined;

/**
 * A hand-off is one call, so of several records it carries the first. `claims` are all the owner's.
 * It gives nothing for a write that names no claim of theirs, or no record.
 */
export function handoffOf(
  write: HandedWrite,
  network: NetworkName,
  claims: readonly Claim[],
): Handoff | undefined {
  const { owner } = write;
  if (write.kind === 'attest') {
    const { fingerprint, key, signature } = write;
    return { op: 'attest', network, owner, fingerprint, key, signature };
  }
  const claim = claims[write.index];
  if (!claim) return undefined;
  const on = { network, owner, fingerprint: claim.fingerprint, index: write.index };
  switch (write.kind) {
    case 'reattest': {
      const { fingerprint, key, signature, keepRecords = true } = write;
      return { op: 'reattest', ...on, fingerprint, key, signature, keepRecords };
    }
    case 'updateKey':
      return { op: 'update-key', ...on, key: write.key };
    case 'revoke':
      return claim.state !== 'active' && write.reason === 'compromised'
        ? { op: 'mark-compromised', ...on }
        : { op: 'revoke', ...on, reason: write.reason };
    case 'setRecords': {
      const [record] = write.records;
      return record && { op: 'set-record', ...on, kind: record.name, value: record.value };
    }
  }
}

/** An update carries no signature. To be judged or followed, it needs the claim's `stored` one. */
export function writeOf(handoff: Handoff, stored: Hex = '0x'): Write {
  const write = sponsoredWriteOf(handoff, stored);
  return isPermission(handoff) ? write : effectOf(write);
}

/** Whether the hand-off makes this change, whoever sends it. Of several records, the first counts. */
export function carries(handoff: Handoff, write: Write): boolean {
  const [carried, wanted] = [effectOf(writeOf(handoff)), effectOf(write)];
  const first = 'records' in wanted ? { ...wanted, records: wanted.records.slice(0, 1) } : wanted;
  const isSameOwner = carried.owner.toLowerCase() === wanted.owner.toLowerCase();
  return isSameOwner && encodeWrite(carried) === encodeWrite(first);
}

/** Whether it ends in the mark that bars its owner from the key for ever. */
export function marksCompromised(handoff: Handoff): boolean {
  return 'reason' in handoff ? handoff.reason === 'compromised' : handoff.op === 'mark-compromised';
}

function sponsoredWriteOf(handoff: Handoff, stored: Hex): SponsoredWrite {
  const { owner, fingerprint, authorization } = handoff;
  const signed = {
    owner,
    deadline: authorization?.deadline ?? 0,
    permission: authorization?.signature ?? '0x',
  };
  if (handoff.op === 'attest') {
    const { key, signature } = handoff;
    return { kind: 'attestFor', ...signed, fingerprint, key, signature };
  }
  const on = { ...signed, index: handoff.index };
  switch (handoff.op) {
    case 'reattest': {
      const { key, signature, keepRecords } = handoff;
      return { kind: 'reattestFor', ...on, fingerprint, key, signature, keepRecords };
    }
    case 'update-key':
      return { kind: 'updateKeyFor', ...on, fingerprint, key: handoff.key, signature: stored };
    case 'revoke':
      return { kind: 'revokeFor', ...on, reason: handoff.reason };
    case 'mark-compromised':
      return { kind: 'markCompromisedFor', ...on };
    case 'set-record':
      return { kind: 'setRecordFor', ...on, name: handoff.kind, value: handoff.value };
  }
}
