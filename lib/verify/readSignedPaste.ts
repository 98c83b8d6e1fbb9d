import { findArmor } from '@/lib/paste/findArmor';
import { identifyPaste, type PasteKind } from '@/lib/paste/identifyPaste';
import { readClearsigned } from './readClearsigned';
import { GIT_OBJECT_START, readGitObject } from './readGitObject';
import { readSignatureArmor } from './readSignatureArmor';
import { unusable, type SignedPaste, type Unusable } from './signedPaste';

const WHAT_TO_PASTE =
  'Paste a signed message, a detached signature (a .sig or .asc file), what "git cat-file -p" prints, or an attestation file.';
const GIT_CURE =
  'Paste all that "git cat-file -p" prints for the commit or tag, from its first line.';

const REFUSALS: Partial<Record<PasteKind, Unusable>> = {
  empty: unusable('There is nothing to verify yet.', WHAT_TO_PASTE),
  'public-key': unusable(
    'This is a public key. It belongs in the field for the signer’s key.',
    WHAT_TO_PASTE,
  ),
  'armor-end': unusable(
    'The start was not copied: the BEGIN line is missing.',
    'Copy all of it, dashes included.',
  ),
  message: unusable(
    'This message is encrypted, or was made with --sign, which packs the text inside.',
    'Read it with "gpg --decrypt", or ask the sender for one made with --clearsign.',
  ),
};

/** Says what a paste is, and takes it apart. Nothing is verified here. */
export function readSignedPaste(text: string): SignedPaste {
  const paste = text.replace(/^\ufeff/, '');
  const kind = identifyPaste(paste);
  if (kind === 'attestation') return { kind };
  if (kind === 'private-key')
    return unusable('This holds a private key. Never share it.', WHAT_TO_PASTE);

  // A commit's message may quote a signed message, and the other way round: the outer one counts.
  const start = paste.search(GIT_OBJECT_START);
  const before = start < 0 ? paste : paste.slice(0, start);
  if (isWrappedAttestation(before)) return { kind: 'attestation' };
  if (start < 0 && /^[> \t]{0,80}gpgsig(?:-sha256)? /m.test(paste) && kind !== 'signed-message') {
    return unusable('This commit’s first lines are missing or changed.', GIT_CURE);
  }
  if (findArmor(before).some((section) => section.kind === 'signed-message'))
    return readClearsigned(paste);
  // With --format=raw, git's log differs from the commit only in a first line and an indent.
  const isFromLog = /(?:^|\n)commit [0-9a-f]{40}.*\r?\n$/.test(before.slice(-400));
  if (start >= 0 && !isFromLog) return readGitObject(paste, start);
  if (/^tagger |^(?:commit [0-9a-f]{40}|Tagger: )/m.test(paste)) {
    return unusable('This is a commit or tag, but not as git signed it.', GIT_CURE);
  }
  return (
    readSignatureArmor(paste) ??
    REFUSALS[kind] ??
    unusable('There is no signature in this.', WHAT_TO_PASTE)
  );
}

/** In a code fence or a mail. Its signed message alone would pass, whatever the wallet's half says. */
function isWrappedAttestation(text: string): boolean {
  const afterFirstArmorLine = /BEGIN PGP [A-Z ]+-----(.?)/s.exec(text)?.[1];
  return afterFirstArmorLine === '\\' && text.includes('"signet-attestation"');
}
