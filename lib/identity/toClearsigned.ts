import { TAG, writePacket } from '@/lib/packets/framing';
import { readStoredText, writeClearsigned } from '@/lib/pgp/signedText';
import { keyStatement } from '@/lib/text/statements';

/** A stored signature, in either of its forms, as a message that gpg can verify. It loads OpenPGP.js. */
export async function toClearsigned(
  stored: Uint8Array,
  owner: string,
): Promise<string | undefined> {
  const [signed] = (await readStoredText(stored, keyStatement(owner))).found;
  const text = signed?.texts[0];
  if (!signed || text === undefined) return undefined;
  const { signature } = signed;
  const packet = writePacket(TAG.signature, signature.body, signature.packet.version);
  return writeClearsigned(text, signature, packet);
}
