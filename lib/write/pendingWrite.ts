import * as z from 'zod/mini';
import type { Store } from '@/lib/storage/createStore';
import { parseJson } from '@/lib/storage/parseJson';
import { storageKey, type Account } from '@/lib/wallet/account';
import { addressSchema, hashSchema } from '@/lib/wallet/hexSchemas';
import { writeSchema } from './write';

const pendingSchema = z.object({
  version: z.literal(1),
  payer: z.object({ address: addressSchema, chainId: z.int() }),
  write: writeSchema,
  /** When the wallet was asked, in milliseconds. It also tells one attempt from the next. */
  askedAt: z.int(),
  fromBlock: z.int(),
  /** What the wallet answered, and when. A Safe's hash is not a transaction's. */
  sent: z.optional(z.object({ hash: hashSchema, at: z.int() })),
  /** The account's next nonce as the wallet was asked, which the transaction most likely takes. */
  likelyNonce: z.optional(z.int()),
  /** A node has shown the transaction. */
  seen: z.optional(z.boolean()),
  /** Known once a node has shown the transaction, if the account itself sent it. */
  nonce: z.optional(z.int()),
  /** The wallet's error, where it leaves open whether the transaction went out. */
  walletError: z.optional(z.string()),
});

/** The note of a write, saved before the wallet is asked. While it stands, no other is sent. */
export type PendingWrite = z.infer<typeof pendingSchema>;

/** An older note has only the nonce to show it. */
export function wasSeen({ seen, nonce }: PendingWrite): boolean {
  return seen ?? nonce !== undefined;
}

export function pendingKey(payer: Account): string {
  return storageKey('pending', payer);
}

export function parsePending(saved: string | null): PendingWrite | undefined {
  return saved === null ? undefined : parseJson(pendingSchema, saved);
}

export function readPending(store: Store, payer: Account): PendingWrite | undefined {
  return parsePending(store.get(pendingKey(payer)));
}

export function savePending(store: Store, pending: PendingWrite): void {
  store.set(pendingKey(pending.payer), JSON.stringify(pending));
}

/** Adds to the note, unless it has been cleared or another attempt has taken its place. */
export function amendPending(
  store: Store,
  pending: PendingWrite,
  news: Partial<PendingWrite>,
): void {
  const saved = readPending(store, pending.payer);
  if (saved?.askedAt === pending.askedAt) savePending(store, { ...saved, ...news });
}

export function clearPending(store: Store, { payer, askedAt }: PendingWrite): void {
  if (readPending(store, payer)?.askedAt === askedAt) store.set(pendingKey(payer), null);
}
