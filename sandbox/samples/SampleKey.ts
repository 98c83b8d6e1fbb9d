import { createMessage, generateKey, type PrivateKey, reformatKey, revokeKey, sign } from 'openpgp';
import { keyStatement } from '@/lib/text/statements';
import type { Payload } from './Claimant';

const DAY_MS = 86_400_000;

/** A key made now and kept in memory alone. It needs no gpg. */
export class SampleKey {
  private constructor(
    private key: PrivateKey,
    private readonly userId: { name: string; email: string },
  ) {}

  static async create(name: string, email: string): Promise<SampleKey> {
    // Dated yesterday, so that a self-signature made later in this second is still the newer.
    const date = new Date(Date.now() - DAY_MS);
    const userIDs = { name, email };
    const { privateKey } = await generateKey({ userIDs, date, format: 'object' });
    return new SampleKey(privateKey, userIDs);
  }

  get fingerprint(): string {
    return this.key.getFingerprint().toUpperCase();
  }

  get publicKey(): Uint8Array {
    return this.key.toPublic().write();
  }

  async setProofs(uris: string[]): Promise<void> {
    const signatureNotations = uris.map((uri) => ({
      name: 'proof@thurin.id',
      value: new TextEncoder().encode(uri),
      humanReadable: true,
      critical: false,
    }));
    const options = { privateKey: this.key, userIDs: this.userId, signatureNotations };
    this.key = (await reformatKey({ ...options, date: new Date(), format: 'object' })).privateKey;
  }

  async revoke(): Promise<void> {
    this.key = (await revokeKey({ key: this.key, format: 'object' })).privateKey;
  }

  /** What a true claim by `owner` stores. */
  async payloadFor(owner: string): Promise<Payload> {
    const message = await createMessage({ text: keyStatement(owner) });
    const options = { message, signingKeys: this.key, detached: true, format: 'binary' } as const;
    const signature = (await sign(options)) as Uint8Array;
    return { fingerprint: this.fingerprint, signature, key: this.publicKey };
  }
}
