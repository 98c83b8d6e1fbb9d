import type { KeyFacts, UserIdFacts } from '@/lib/pgp/keyFacts';

/** One proof, and each notation that holds it. */
export type PlacedProof = {
  uri: string;
  notations: { userId: string; name: string }[];
  served: boolean;
  stored: boolean;
};

export function holdsProof(key: KeyFacts | undefined, uri: string): boolean {
  return key?.userIds.some(({ proofs }) => proofs.includes(uri)) ?? false;
}

/** The proofs that either copy shows. One that only the stored copy holds still needs its update. */
export function placedProofs(stored?: KeyFacts, served?: KeyFacts): PlacedProof[] {
  const found = new Map<string, PlacedProof>();
  for (const { text: userId, proofNotations } of [
    ...(served?.userIds ?? []),
    ...(stored?.userIds ?? []),
  ]) {
    for (const { name, value: uri } of proofNotations) {
      const proof = found.get(uri) ?? {
        uri,
        notations: [],
        served: holdsProof(served, uri),
        stored: holdsProof(stored, uri),
      };
      if (!proof.notations.some((other) => other.userId === userId && other.name === name))
        proof.notations.push({ userId, name });
      found.set(uri, proof);
    }
  }
  return [...found.values()];
}

/** Where a new proof goes: on a published user ID, at best one that the keyserver serves too. */
export function userIdForProof(stored?: KeyFacts, served?: KeyFacts): UserIdFacts | undefined {
  const live = (stored ?? served)?.userIds.filter(({ revoked }) => !revoked) ?? [];
  const isServed = ({ text }: UserIdFacts): boolean =>
    served?.userIds.some((other) => other.text === text) ?? false;
  const rank = (userId: UserIdFacts): number =>
    Number(isServed(userId)) * 1000 + userId.proofs.length * 2 + Number(userId.primary);
  return live.toSorted((a, b) => rank(b) - rank(a))[0];
}
