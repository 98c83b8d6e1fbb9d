import type { enums } from 'openpgp';
import type { KeyUsage } from './keyFacts';
import type { KeyMaterial } from './keyMaterial';
import { CLOCK_SKEW_MS, expiryOf, isSignedBy, type Signature } from './signature';

/** The signatures on one part of a key, and what they must cover. */
export type Signed = { primary: KeyMaterial; signatures: Signature[]; data: object; now: Date };

const USAGE_FLAGS = [
  ['certify', 0x01],
  ['sign', 0x02],
  ['encrypt', 0x0c],
  ['authenticate', 0x20],
] as const;

export const isMade = ({ createdAt }: Signature, now: Date): boolean =>
  createdAt.getTime() <= now.getTime() + CLOCK_SKEW_MS;

/** Tries the newest first, so that superseded signatures cost nothing. */
export async function newestValid(
  signed: Signed,
  types: readonly enums.signature[],
): Promise<Signature | undefined> {
  const candidates = signed.signatures
    .filter((each) => types.includes(each.type) && isMade(each, signed.now))
    .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime());
  for (const signature of candidates) {
    if (await isSignedBy(signed.primary, signature.packet, signed.data)) return signature;
  }
  return undefined;
}

export function usageOf(signature: Signature | undefined): KeyUsage[] {
  const flags = signature?.packet.keyFlags?.[0] ?? 0;
  return USAGE_FLAGS.filter(([, mask]) => flags & mask).map(([usage]) => usage);
}

/** The first day on which the key, or a signature that holds it up, runs out. */
export function expiryUnder(
  key: KeyMaterial,
  ...signatures: (Signature | undefined)[]
): Date | null {
  return earliest(
    ...signatures.flatMap((each) =>
      each ? [expiryOf(key.createdAt, each.packet.keyExpirationTime), each.expiresAt] : [],
    ),
  );
}

export function earliest(...dates: (Date | null)[]): Date | null {
  return dates.reduce((first, date) => (date && (!first || date < first) ? date : first), null);
}

export const hasPassed = (date: Date | null, now: Date): boolean => date !== null && date <= now;
