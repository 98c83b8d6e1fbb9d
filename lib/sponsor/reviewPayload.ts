import { hexToBytes } from 'viem';
import type { Judgement } from '@/lib/claim/judgement';
import type { Pgp } from '@/lib/identity/openPgp';
import type { Contents, listContents } from '@/lib/pgp/listContents';
import { compareCopies, type KeyChange } from '@/lib/publish/keyChanges';
import type { KeyWrite } from '@/lib/write/write';

export type PayloadReview = Omit<Contents, 'userIds'> & {
  /** Of the bytes alone. */
  judgement: Judgement;
  /** The user IDs and proofs that readers will show. All else that can be read is in `texts`. */
  names: string[];
  proofs: string[];
  /** Against the stored copy, where there is one. */
  changes?: KeyChange[];
};

/** All that a write makes public, for bytes that Signet did not trim. */
export async function reviewPayload(
  pgp: Pgp & { listContents: typeof listContents },
  write: KeyWrite,
  storedKey: Uint8Array | undefined,
  now: Date,
): Promise<PayloadReview> {
  const { owner: address, fingerprint } = write;
  const [key, signature] = [hexToBytes(write.key), hexToBytes(write.signature)];
  const [{ userIds, texts, ...contents }, judgement, changes] = await Promise.all([
    pgp.listContents(key, write.kind === 'updateKey' ? undefined : signature),
    pgp.judgeClaim({ address, fingerprint, key, signature, stored: true, now }),
    storedKey && compareCopies(pgp, storedKey, key, now),
  ]);
  const live = judgement.key?.userIds.filter(({ revoked }) => !revoked) ?? [];
  const names = live.map(({ text }) => text);
  const notations = live.flatMap(({ proofNotations }) => proofNotations);
  const others = [
    ...[...new Set(userIds)]
      .filter((text) => !names.includes(text))
      .map((text) => ({ label: 'Revoked or unsigned user ID', text })),
    ...texts.filter(
      ({ text }) => !notations.some(({ name, value }) => text === `${name}=${value}`),
    ),
  ];
  const proofs = [...new Set(notations.map(({ value }) => value))];
  return { ...contents, judgement, names, proofs, texts: others, changes };
}
