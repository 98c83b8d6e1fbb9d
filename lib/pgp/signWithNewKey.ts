import { createCleartextMessage, generateKey, sign } from 'openpgp';

export type SignedWithNewKey = { fingerprint: string; publicKey: string; signedMessage: string };

/** Makes a key, clearsigns one text with it, and forgets its private half. */
export async function signWithNewKey(
  userId: { name: string; email: string },
  text: string,
  date: Date,
): Promise<SignedWithNewKey> {
  const { privateKey, publicKey } = await generateKey({ userIDs: userId, date, format: 'object' });
  const message = await createCleartextMessage({ text });
  return {
    fingerprint: publicKey.getFingerprint().toUpperCase(),
    publicKey: publicKey.armor(),
    signedMessage: await sign({ message, signingKeys: privateKey, date }),
  };
}
