import { firstTagOf, packetsOf, TAG } from '@/lib/packets/framing';
import { findArmor } from '@/lib/paste/findArmor';
import { identifyPaste, type PasteKind } from '@/lib/paste/identifyPaste';
import type { Input } from '@/lib/paste/input';
import { findMail } from './findMail';
import { readClearsigned } from './readClearsigned';
import { GIT_OBJECT_START, readGitObject } from './readGitObject';
import { readArmoredMessage, readPackedMessage } from './readPackedMessage';
import { readSignatureArmor, readSignaturePackets } from './readSignatureArmor';
import { unread, type SignedPaste, type Unread } from './signedPaste';
import { sourceOf, type Source } from './source';

const SIGNATURE_PART = /^[>\s]{0,80}Content-Type:\s*application\/pgp-signature/im;
/** In quoted-printable, the "=" of a checksum or of padding reads "=3D". */
const ENCODED_ARMOR_END = /(?:^=3D[\w+/]{4}|=3D)\r?\n-----END PGP SIGNATURE/m;

/** Says what a paste or a file is, and takes it apart. Nothing is verified here. */
export async function readSignedPaste(input: Input): Promise<SignedPaste> {
  const kind = identifyPaste(input);
  if (kind === 'private-key' || kind === 'too-large') return unread({ is: kind });
  if (typeof input !== 'string' && firstTagOf(input) !== undefined) return readBinary(input, kind);
  const source = sourceOf(input);
  const paste = source.text;

  // A commit, a mail and a signed message may each quote the others: the outer one counts.
  const gitStart = paste.search(GIT_OBJECT_START);
  const before = gitStart < 0 ? paste : paste.slice(0, gitStart);
  if (kind === 'attestation' || isWrappedAttestation(before)) {
    const text = paste.slice(paste.indexOf('{'), paste.lastIndexOf('}') + 1) || paste;
    return { kind: 'attestation', text };
  }
  const found = findMail(before);
  if (!found) return readText(source, gitStart, kind);

  // The MIME library loads only when a mail is met.
  const { readMail } = await import('./readMail');
  const mail = { ...source, text: paste.slice(found.start) };
  const read = (await readMail(mail, found.stray)) ?? (await readText(source, gitStart, kind));
  const isUnsigned = read.kind === 'unread' && read.problem.is === 'no-signature';
  return isUnsigned ? unread({ is: 'unsigned-mail' }) : read;
}

async function readBinary(bytes: Uint8Array, kind: PasteKind): Promise<SignedPaste> {
  // Old programs put a message's signature before its text.
  const holdsText = (): boolean => [...packetsOf(bytes)].some(({ tag }) => tag === TAG.literal);
  if (kind === 'message' || (kind === 'signature' && holdsText())) return readPackedMessage(bytes);
  return kind === 'signature' ? readSignaturePackets(bytes) : nothingIn(kind);
}

async function readText(source: Source, gitStart: number, kind: PasteKind): Promise<SignedPaste> {
  const paste = source.text;
  const before = gitStart < 0 ? paste : paste.slice(0, gitStart);
  if (gitStart < 0 && /^[> \t]{0,80}gpgsig(?:-sha256)? /m.test(paste) && kind !== 'signed-message')
    return unread({ is: 'git-start-missing' });
  const armored = findArmor(before).map((section) => section.kind);
  if (armored.includes('signed-message')) {
    if (!ENCODED_ARMOR_END.test(paste)) return readClearsigned(source);
    return (await import('./readMail')).readQuotedPrintable(source);
  }
  // With --format=raw, git's log differs from the commit only in a first line and an indent.
  const isFromLog = /(?:^|\n)commit [0-9a-f]{40}.*\r?\n$/.test(before.slice(-400));
  if (gitStart >= 0 && !isFromLog) return readGitObject(source, gitStart);
  if (/^tagger |^(?:commit [0-9a-f]{40}|Tagger: )/m.test(paste)) return unread({ is: 'git-log' });
  if (armored.includes('message')) return readArmoredMessage(paste);
  // Quoted, or without its start, a mail has lost what its signature is over.
  if (SIGNATURE_PART.test(paste) && /^[> ]{0,80}--(?!---(?:BEGIN|END) PGP)\S/m.test(paste))
    return unread({ is: 'mail-part-missing' });
  return readSignatureArmor(paste) ?? nothingIn(kind);
}

function nothingIn(kind: PasteKind): Unread {
  if (kind === 'empty' || kind === 'public-key') return unread({ is: kind });
  return unread({ is: kind === 'armor-end' ? 'start-missing' : 'no-signature' });
}

/** In a code fence or a mail. Its signed message alone would pass, whatever the wallet's half says. */
function isWrappedAttestation(text: string): boolean {
  const afterFirstArmorLine = /BEGIN PGP [A-Z ]+-----(.?)/s.exec(text)?.[1];
  return afterFirstArmorLine === '\\' && text.includes('"signet-attestation"');
}
