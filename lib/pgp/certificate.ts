import type { UserIDPacket } from 'openpgp';
import { equalBytes } from '@/lib/packets/bytes';
import type { KeyMaterial } from './keyMaterial';
import type { Signature } from './signature';
import type { Ending } from './splitKeyring';

export type UserId = { packet: UserIDPacket; body: Uint8Array; signatures: Signature[] };
export type Subkey = { key: KeyMaterial; signatures: Signature[] };
/** Nothing shows that it belongs to the key. `bytes` counts its signatures too. */
export type UnreadSubkey = { key: KeyMaterial; bytes: number };

/** A key as it was read. Its signatures name the primary key as issuer, and none is verified yet. */
export type Certificate = {
  primary: KeyMaterial;
  signatures: Signature[];
  /** Revocations of this key in another key's name. */
  foreignRevocations: Signature[];
  /** The keys that came with this one and may have made those. */
  revokerKeys: KeyMaterial[];
  /** By their text. */
  userIds: Map<string, UserId>;
  /** By their fingerprint. */
  subkeys: Map<string, Subkey>;
  /** By their fingerprint, the first few of a version or algorithm that cannot be read. */
  unreadSubkeys: Map<string, UnreadSubkey>;
  /** A user ID was passed over because it is not in UTF-8. */
  hasOtherCharset: boolean;
  /** Bytes of all else that was passed over in reading. */
  skipped: { photos: number; userIds: number; foreignSignatures: number; other: number };
  /** Unless it is whole, a revocation may be lost. */
  ending: Ending;
};

/** Anyone can append any number of them. */
export const MAX_UNREAD_SUBKEYS = 8;

export function emptyCertificate(primary: KeyMaterial): Certificate {
  const skipped = { photos: 0, userIds: 0, foreignSignatures: 0, other: 0 };
  return {
    primary,
    signatures: [],
    foreignRevocations: [],
    revokerKeys: [],
    userIds: new Map(),
    subkeys: new Map(),
    unreadSubkeys: new Map(),
    hasOtherCharset: false,
    skipped,
    ending: 'whole',
  };
}

/** All that any copy holds. Of other keys, only those that may have revoked this one are kept. */
export function mergeCertificates(first: Certificate, others: readonly Certificate[]): Certificate {
  const copies = others.filter(({ primary }) => primary.fingerprint === first.primary.fingerprint);
  const merged = copies.length === 0 ? first : mergeCopies(first, copies);
  if (merged.foreignRevocations.length === 0) return merged;
  const issuers = new Set(merged.foreignRevocations.map(({ issuer }) => issuer));
  const revokerKeys = [first, ...others]
    .flatMap((each) => [...each.revokerKeys, ...keysOf(each)])
    .filter(({ keyId }) => issuers.has(keyId));
  return { ...merged, revokerKeys: [...new Set(revokerKeys)] };
}

export function keysOf({ primary, subkeys }: Certificate): KeyMaterial[] {
  return [primary, ...Array.from(subkeys.values(), ({ key }) => key)];
}

function mergeCopies(first: Certificate, copies: Certificate[]): Certificate {
  const merged = { ...emptyCertificate(first.primary), ending: first.ending };
  for (const copy of [first, ...copies]) {
    for (const signature of copy.signatures) merged.signatures.push(signature);
    for (const signature of copy.foreignRevocations) merged.foreignRevocations.push(signature);
    addAll(merged.userIds, copy.userIds);
    addAll(merged.subkeys, copy.subkeys);
    for (const [name, unread] of copy.unreadSubkeys) {
      if (merged.unreadSubkeys.size < MAX_UNREAD_SUBKEYS) merged.unreadSubkeys.set(name, unread);
    }
    merged.hasOtherCharset ||= copy.hasOtherCharset;
    for (const kind of ['photos', 'userIds', 'foreignSignatures', 'other'] as const) {
      merged.skipped[kind] = Math.max(merged.skipped[kind], copy.skipped[kind]);
    }
  }
  for (const part of [merged, ...merged.userIds.values(), ...merged.subkeys.values()]) {
    part.signatures = withoutRepeats(part.signatures);
  }
  merged.foreignRevocations = withoutRepeats(merged.foreignRevocations);
  return merged;
}

function addAll<Part extends { signatures: Signature[] }>(
  into: Map<string, Part>,
  from: Map<string, Part>,
): void {
  for (const [name, part] of from) {
    const known = into.get(name) ?? { ...part, signatures: [] };
    for (const signature of part.signatures) known.signatures.push(signature);
    into.set(name, known);
  }
}

/** Only the very same bytes are a repeat: a spoilt twin must not push out the true signature. */
function withoutRepeats(signatures: Signature[]): Signature[] {
  const seen = new Map<string, Uint8Array>();
  return signatures.filter(({ body }) => {
    const ending = body.subarray(-12).join();
    const twin = seen.get(ending);
    seen.set(ending, body);
    return !twin || !equalBytes(twin, body);
  });
}
