import { joinBytes } from '@/lib/packets/bytes';
import { packetsOf, TAG } from '@/lib/packets/framing';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { findArmor } from '@/lib/paste/findArmor';
import { unread, type Detached, type Unread } from './signedPaste';

/** The packets of every signature block in a text. Gives nothing when it has none of any kind. */
export function readSignatureArmor(text: string): Detached | Unread | undefined {
  const blocks = findArmor(text).filter(({ kind }) => kind === 'signature');
  if (blocks.some(({ closedBy }) => closedBy === 'end'))
    return readSignatureBlocks(blocks.map(({ body }) => body));
  if (blocks.length > 0) return unread({ is: 'cut-short' });
  if (text.includes('BEGIN SSH SIGNATURE')) return unread({ is: 'ssh' });
  return /BEGIN (?:SIGNED MESSAGE|PKCS7|CMS)-/.test(text) ? unread({ is: 'x509' }) : undefined;
}

/** Anyone can add a block, so a broken packet goes last, where it swallows no other. */
export function readSignatureBlocks(bodies: string[]): Detached | Unread {
  const blocks = bodies.map((body) => {
    const { bytes } = decodeArmorBody(body);
    const end = [...packetsOf(bytes)].at(-1)?.end ?? 0;
    return { whole: bytes.subarray(0, end), broken: bytes.subarray(end) };
  });
  const broken = blocks.find((block) => block.broken.length > 0)?.broken ?? [];
  return readSignaturePackets(joinBytes([blocks.map(({ whole }) => whole), broken].flat()));
}

/** One signature of version 4 or 6 is enough to go on with. */
export function readSignaturePackets(signatures: Uint8Array): Detached | Unread {
  let other: number | undefined;
  for (const { tag, body } of packetsOf(signatures)) {
    const version = tag === TAG.signature ? body[0] : undefined;
    if (version === 4 || version === 6) return { kind: 'detached', signatures };
    if (version === 2 || version === 3 || version === 5) other ??= version;
  }
  return unread(other ? { is: 'version', version: other } : { is: 'damaged' });
}
