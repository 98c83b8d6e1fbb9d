import { firstTagOf, TAG } from '@/lib/packets/framing';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { findArmor } from '@/lib/paste/findArmor';
import { MAX_INFLATED_BYTES, MAX_PASTE_BYTES } from '@/lib/paste/input';
import { hasUnsignedWords } from './hasUnsignedWords';
import { readSignaturePackets } from './readSignatureArmor';
import { unread, type SignedContent, type Unread } from './signedPaste';
import { shownTextOf } from './source';

type Read = SignedContent | Unread;

const FAILURES = {
  encrypted: 'encrypted',
  'too-large': 'inflates-too-far',
  damaged: 'damaged',
} as const;

/** The first PGP MESSAGE block in a text. Any later one counts as text around it. */
export async function readArmoredMessage(text: string): Promise<Read> {
  const block = findArmor(text).find(({ kind }) => kind === 'message');
  if (block?.closedBy !== 'end') return unread({ is: 'cut-short' });
  const { bytes, checksumFails } = decodeArmorBody(block.body);
  const hasUnsignedText = hasUnsignedWords(text, '', bytes, 'MESSAGE');
  return readPackedMessage(bytes, { hasUnsignedText, checksumFails });
}

/** What `gpg --sign` writes: the text inside the packets, and usually compressed. */
export async function readPackedMessage(
  packed: Uint8Array,
  { hasUnsignedText = false, checksumFails = false } = {},
): Promise<Read> {
  const tag = firstTagOf(packed);
  if (tag === TAG.sessionKey || tag === TAG.passwordSessionKey) return unread({ is: 'encrypted' });
  // This alone of the readers needs OpenPGP.js, which is large.
  const { unpackMessage } = await import('@/lib/pgp/unpackMessage');
  const unpacked = await unpackMessage(packed, MAX_INFLATED_BYTES);
  if (typeof unpacked === 'string') return unread({ is: FAILURES[unpacked] });
  const { data: bytes, signatures } = unpacked;
  if (signatures.length === 0) return unread({ is: 'no-signature' });
  const found = readSignaturePackets(signatures, checksumFails);
  if (found.kind === 'unread') return found;
  const isShown = bytes.length <= MAX_PASTE_BYTES && !bytes.includes(0);
  const text = isShown ? shownTextOf(bytes) : undefined;
  const contents = [{ bytes, text, repaired: false, hasUnsignedText }];
  return { ...found, kind: 'message', contents };
}
