import { joinBytes } from '@/lib/packets/bytes';
import { otherVersionOf, packetsOf, TAG } from '@/lib/packets/framing';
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
    const { bytes, checksumFails } = decodeArmorBody(body);
    const end = [...packetsOf(bytes)].at(-1)?.end ?? 0;
    return { whole: bytes.subarray(0, end), broken: bytes.subarray(end), checksumFails };
  });
  const broken = blocks.find((block) => block.broken.length > 0)?.broken ?? [];
  const signatures = joinBytes([blocks.map(({ whole }) => whole), broken].flat());
  // One spoilt block must not excuse another that is whole and does not match.
  return readSignaturePackets(
    signatures,
    blocks.every(({ checksumFails }) => checksumFails),
  );
}

/** One signature of version 4 or 6 is enough to go on with. */
export function readSignaturePackets(
  signatures: Uint8Array,
  checksumFails = false,
): Detached | Unread {
  const damaged = { is: 'damaged' } as const;
  let other: number | undefined;
  for (const { tag, body } of packetsOf(signatures)) {
    if (tag !== TAG.signature) continue;
    if (body[0] === 4 || body[0] === 6)
      return { kind: 'detached', signatures, ifNoMatch: checksumFails ? damaged : undefined };
    other ??= otherVersionOf(body);
  }
  return unread(other && !checksumFails ? { is: 'version', version: other } : damaged);
}
