import { listFingerprints } from '@/lib/commands/gpgCommands';
import type { Advice } from '@/lib/text/advice';
import { adviceForPaste } from './advice';
import { findGpgError } from './findGpgError';
import { findHexRuns, type HexRun } from './findHexRuns';
import { examinePaste, type ExaminedPaste, type PasteKind } from './identifyPaste';
import type { Input } from './input';
import { CARD_STATUS } from './looseFingerprints';
import { readListing, type ListedKey } from './readListing';

/** `isNearMiss` when the paste holds something like a fingerprint, such as a key ID. */
export type FoundFingerprints = { keys: ListedKey[]; advice?: Advice; isNearMiss?: true };

const ARMOR: PasteKind[] = ['public-key', 'revocation', 'signed-message', 'signature', 'message'];
const COMMAND_OR_REMARK = /gpg2?(?:\.exe)?(?: [-\u2013\u2014]|:)/;
/** A near miss is looked for in no more text than this. */
const MAX_EXPLAINED = 65_536;

/** The primary keys in a pasted listing. When there is none, `advice` says why. */
export function findFingerprints(input: Input): FoundFingerprints {
  return fingerprintsIn(examinePaste(input));
}

export function fingerprintsIn({ kind, text, keys: listed }: ExaminedPaste): FoundFingerprints {
  // A terminal may show a listing and then armor, whose comments and text are no listing.
  const keys = ARMOR.includes(kind) ? readListing(text.slice(0, text.indexOf('BEGIN'))) : listed;
  if (keys.length > 0) return { keys };

  const gpgError = kind === 'gpg-error' ? findGpgError(text) : undefined;
  // A command or a remark may stand above output that falls just short.
  const mayHoldOutput = kind === 'unknown' || kind === 'command' || gpgError === 'other';
  const output = text
    .slice(0, MAX_EXPLAINED)
    .split('\n')
    .filter((line) => !COMMAND_OR_REMARK.test(line))
    .join('\n');
  const cause = mayHoldOutput ? nearMissIn(output) : undefined;
  if (!cause) return { keys, advice: adviceForPaste('fingerprint', { kind, gpgError }) };
  const cure = 'Run this command, and paste all that it prints.';
  return { keys, advice: { cause, cure, commands: [listFingerprints()] }, isNearMiss: true };
}

function nearMissIn(text: string): string | undefined {
  if (CARD_STATUS.test(text)) {
    return 'This lists the keys on a smartcard. They are often subkeys, and a claim needs the primary key’s fingerprint.';
  }
  const runs = findHexRuns(text);
  const isJustOff = ({ digits: { length } }: HexRun): boolean =>
    length !== 40 && Math.abs(length - 40) <= 4;
  const likeliest =
    runs.find(isJustOff) ?? runs.sort((a, b) => b.digits.length - a.digits.length)[0];
  if (!likeliest) return undefined;
  const { digits, prefixed, grouped } = likeliest;
  const { length } = digits;
  const isUpperCase = digits === digits.toUpperCase();
  if (length === 8 || length === 16) {
    return `This gives a key ID, which is only ${length} of a fingerprint’s 40 digits. Different keys can share one.`;
  }
  if (length === 40 && (prefixed || !isUpperCase)) {
    return 'This is an Ethereum address, where the fingerprint of your PGP key belongs.';
  }
  if (length === 64 && (prefixed || (!isUpperCase && !grouped))) {
    return 'This may be a wallet’s private key, so it was not used. A version 6 fingerprint is taken in capital letters, with no 0x.';
  }
  if (length === 40 || length === 64) {
    return 'This is a subkey’s fingerprint or a keygrip. The one that belongs here stands under the line that starts with "sec" or "pub".';
  }
  if (length === 50)
    return 'This is the fingerprint of a version 5 key, which Signet does not take.';
  if (length < 24 || length > 72) return undefined;
  const wanted = length > 52 ? 64 : 40;
  const gap = Math.abs(wanted - length);
  const amount = gap === 1 ? 'one digit' : `${gap} digits`;
  return `This is ${amount} ${length < wanted ? 'short' : 'too long'}: it has ${length}, and a fingerprint has ${wanted}.`;
}
