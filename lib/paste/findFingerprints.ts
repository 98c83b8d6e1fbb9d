import { listFingerprints } from '@/lib/commands/gpgCommands';
import type { Advice } from '@/lib/text/advice';
import { adviceForPaste, otherKey } from './advice';
import { findGpgError } from './findGpgError';
import { findHexRuns, type HexRun } from './findHexRuns';
import { examinePaste, type ExaminedPaste, type PasteKind } from './identifyPaste';
import type { Input } from './input';
import { CARD_STATUS } from './looseFingerprints';
import { readListing, type ListedKey } from './readListing';
import { squeeze } from './wrapped';

/** `isNearMiss` when the paste holds something like a fingerprint, such as a key ID. */
export type FoundFingerprints = { keys: ListedKey[]; advice?: Advice; isNearMiss?: true };

const ARMOR: PasteKind[] = ['public-key', 'revocation', 'signed-message', 'signature', 'message'];
const COMMAND_OR_REMARK = /gpg2?(?:\.exe)?(?: [-\u2013\u2014]|:)/;
/**
 * In squeezed text, the start of the fingerprint under gpg's line for an Ed448 key. With colons, that
 * of any key by algorithm 22, which version 6 does not have.
 */
const VERSION_5 =
  /(?:pub|sec)(?:[#*]?ed448.{0,160}?([0-9A-F]{16})[0-9A-F]{48}|:[a-z-]?:\d+:22:([0-9A-F]{16}):)/g;
/** A near miss is looked for in no more text than this. */
const MAX_EXPLAINED = 65_536;

/** The primary keys in a pasted listing. When there is none, `advice` says why. */
export function findFingerprints(input: Input): FoundFingerprints {
  return fingerprintsIn(examinePaste(input));
}

export function fingerprintsIn({ kind, text, keys: listed }: ExaminedPaste): FoundFingerprints {
  // A terminal may show a listing and then armor, whose comments and text are no listing.
  const all = ARMOR.includes(kind) ? readListing(text.slice(0, text.indexOf('BEGIN'))) : listed;
  const keys = withoutVersion5(all, text);
  if (keys.length > 0) return { keys };
  if (all.length > 0) return ofOtherVersion(5);

  const gpgError = kind === 'gpg-error' ? findGpgError(text) : undefined;
  // A command or a remark may stand above output that falls just short.
  const mayHoldOutput = kind === 'unknown' || kind === 'command' || gpgError === 'other';
  const output = text
    .slice(0, MAX_EXPLAINED)
    .split('\n')
    .filter((line) => !COMMAND_OR_REMARK.test(line))
    .join('\n');
  const version = mayHoldOutput ? otherVersionIn(output) : undefined;
  if (version) return ofOtherVersion(version);
  const cause = mayHoldOutput ? nearMissIn(output) : undefined;
  if (!cause) return { keys, advice: adviceForPaste('fingerprint', { kind, gpgError }) };
  const cure = 'Run this command, and paste all that it prints.';
  return { keys, advice: { cause, cure, commands: [listFingerprints()] }, isNearMiss: true };
}

/** Versions 5 and 6 both have 64 digits, so only the key's line tells them apart. */
function withoutVersion5(keys: ListedKey[], text: string): ListedKey[] {
  if (keys.every(({ fingerprint }) => fingerprint.length === 40)) return keys;
  const starts = new Set(
    Array.from(squeeze(text).matchAll(VERSION_5), (each) => each[1] ?? each[2]),
  );
  return keys.filter(
    ({ fingerprint }) => fingerprint.length === 40 || !starts.has(fingerprint.slice(0, 16)),
  );
}

/** `gpg --fingerprint` shows 50 digits of a version 5 key, and 16 pairs for one of version 3. */
function otherVersionIn(text: string): number | undefined {
  if (findHexRuns(text).some(({ digits }) => digits.length === 50)) return 5;
  return /(?<![0-9A-F]{2} )\b(?:[0-9A-F]{2} {1,2}){15}[0-9A-F]{2}\b(?! {1,2}[0-9A-F]{2}\b)/.test(
    text,
  )
    ? 3
    : undefined;
}

function ofOtherVersion(version: number): FoundFingerprints {
  const made = version === 5 ? 'GnuPG makes its Ed448 keys so.' : 'It is a form from the 1990s.';
  const cause = `This is the fingerprint of a version ${version} key, which Signet does not take. ${made}`;
  return { keys: [], advice: otherKey(cause), isNearMiss: true };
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
  if (length < 24 || length > 72) return undefined;
  const wanted = length > 52 ? 64 : 40;
  const gap = Math.abs(wanted - length);
  const amount = gap === 1 ? 'one digit' : `${gap} digits`;
  return `This is ${amount} ${length < wanted ? 'short' : 'too long'}: it has ${length}, and a fingerprint has ${wanted}.`;
}
