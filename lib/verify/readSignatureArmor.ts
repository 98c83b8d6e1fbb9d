import { joinBytes } from '@/lib/packets/bytes';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { findArmor } from '@/lib/paste/findArmor';
import { CUT_SHORT, unusable, type Detached, type Unusable } from './signedPaste';

const OTHER_KINDS = [
  [/BEGIN SSH SIGNATURE/, 'an SSH signature', 'ssh-keygen -Y verify'],
  [/BEGIN (?:SIGNED MESSAGE|PKCS7|CMS)-/, 'an X.509 (S/MIME) signature', 'gpgsm --verify'],
] as const;

/** The packets of every signature block in a text. Gives nothing when it has none of any kind. */
export function readSignatureArmor(text: string): Detached | Unusable | undefined {
  const blocks = findArmor(text).filter(({ kind }) => kind === 'signature');
  if (blocks.some(({ closedBy }) => closedBy !== 'end')) return CUT_SHORT;
  if (blocks.length > 0) {
    return {
      kind: 'detached',
      signatures: joinBytes(blocks.map(({ body }) => decodeArmorBody(body).bytes)),
    };
  }
  const [, name, command] = OTHER_KINDS.find(([marker]) => marker.test(text)) ?? [];
  if (!name) return undefined;
  return unusable(
    `This is ${name}, and Signet checks only PGP signatures.`,
    `It may well be good. Check it with "${command}", or for git with "git verify-commit" or "git verify-tag".`,
  );
}
