import { randomUUID } from 'node:crypto';
import type { Key, User } from 'openpgp';
import pLimit from 'p-limit';
import { readUpload } from './readUpload';
import { ANY_TIME, fingerprintOf, type StoredKey, toStoredKey } from './storedKey';

export type EmailStatus = 'unpublished' | 'pending' | 'published' | 'revoked';
export type Confirmation = { fingerprint: string; email: string; token: string };

/** The keyserver's memory: keys, and which key each confirmed address belongs to. */
export class KeyStore {
  readonly #keys = new Map<string, StoredKey>();
  /** From a key's or a signing subkey's fingerprint or key ID to the primary fingerprint. */
  readonly #ids = new Map<string, string>();
  readonly #emails = new Map<string, string>();
  readonly #confirmations = new Map<string, Confirmation & { requested: boolean }>();
  readonly #inTurn = pLimit(1);

  /** Merges each key into its stored copy. */
  async upload(upload: Uint8Array | string): Promise<StoredKey[]> {
    return this.#inTurn.map(await readUpload(upload), (key) => this.#merge(key));
  }

  byId(fingerprintOrKeyId: string): StoredKey | undefined {
    return this.#keys.get(this.#ids.get(fingerprintOrKeyId) ?? '');
  }

  byEmail(email: string): StoredKey | undefined {
    const address = email.toLowerCase();
    const stored = this.#keys.get(this.#emails.get(address) ?? '');
    return stored && this.statuses(stored).get(address) === 'published' ? stored : undefined;
  }

  statuses({ fingerprint, revoked, users }: StoredKey): Map<string, EmailStatus> {
    const statusOf = (email: string): EmailStatus => {
      if (users.every((user) => user.email !== email || user.revoked)) return 'revoked';
      if (this.#emails.get(email) === fingerprint) return 'published';
      return this.#confirmations.get(fingerprint + email)?.requested ? 'pending' : 'unpublished';
    };
    return new Map(revoked ? [] : users.map(({ email }) => [email, statusOf(email)]));
  }

  publishedUsers(stored: StoredKey): User[] {
    const statuses = this.statuses(stored);
    return stored.users
      .filter(({ email, revoked }) => !revoked && statuses.get(email) === 'published')
      .map(({ user }) => user);
  }

  /** What the real keyserver would send by mail, for the given keys or for all. */
  unconfirmed(keys: Iterable<StoredKey> = this.#keys.values()): Confirmation[] {
    return [...keys].flatMap((stored) =>
      [...this.statuses(stored)]
        .filter(([, status]) => status === 'unpublished' || status === 'pending')
        .flatMap(([email]) => this.#confirmations.get(stored.fingerprint + email) ?? []),
    );
  }

  requestConfirmation({ fingerprint }: StoredKey, email: string): void {
    const confirmation = this.#confirmations.get(fingerprint + email.toLowerCase());
    if (confirmation) confirmation.requested = true;
  }

  /** Gives the address to this key, and so takes it from any other. */
  confirm(token: string): Confirmation | undefined {
    const confirmation = [...this.#confirmations.values()].find((each) => each.token === token);
    if (!confirmation) return undefined;
    confirmation.requested = false;
    this.#emails.set(confirmation.email, confirmation.fingerprint);
    return confirmation;
  }

  async #merge(key: Key): Promise<StoredKey> {
    const fingerprint = fingerprintOf(key);
    const known = this.#keys.get(fingerprint)?.key;
    const stored = await toStoredKey(known ? await known.update(key, ANY_TIME) : key);
    this.#keys.set(fingerprint, stored);
    for (const id of stored.indexed.flatMap((full) => [full, full.slice(-16)])) {
      // A key that borrows another's subkey does not take over its entry.
      if (!this.#ids.has(id) || fingerprint.endsWith(id)) this.#ids.set(id, fingerprint);
    }
    for (const { email } of stored.users) {
      if (this.#confirmations.has(fingerprint + email)) continue;
      const confirmation = { fingerprint, email, token: randomUUID(), requested: false };
      this.#confirmations.set(fingerprint + email, confirmation);
    }
    return stored;
  }
}
