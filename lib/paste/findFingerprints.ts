import { listFingerprints } from '@/lib/commands/gpgCommands';
import type { Advice } from '@/lib/text/advice';
import { adviceForPaste } from './adviceForPaste';
import { decodeText } from './decodeText';
import { findArmor } from './findArmor';
import { findGpgError } from './findGpgError';
import { findHexRuns, type HexRun } from './findHexRuns';
import { identifyPaste } from './identifyPaste';
import type { Input } from './input';

import { plainText, unescapeText } from './plainText';
import { readListing, type ListedKey } from './readListing';

export type FoundFingerprints = { keys: ListedKey[]; advice?: Advice };

/** The primary keys in a pasted listing. When there is none, `advice` says why. */
export function findFingerprints(input: Input): FoundFingerprints {
  const kind = identifyPaste(input);
  if (kind === 'private-key' || kind === 'too-large' || kind === 'attestation') {
    return { keys: [], advice: adviceForPaste('fingerprint', { kind }) };
  }
  const text = plainText(unescapeText(decodeText(input)));
  // A terminal may show a listing and then armor, whose comments and text are no listing.
  const listing = findArmor(text).length > 0 ? text.slice(0, text.indexOf('BEGIN')) : text;
  const keys = kind === 'listing' || listing !== text ? readListing(listing) : [];
  if (keys.length > 0) return { keys };

  const cause = kind === 'unknown' ? nearMissIn(text) : undefined;
  if (!cause) {
    const gpgError = kind === 'gpg-error' ? findGpgError(text) : undefined;
    return { keys, advice: adviceForPaste('fingerprint', { kind, gpgError }) };
  }
  const cure = 'Run this command, and paste all that it prints.';
  return { keys, advice: { cause, cure, commands: [listFingerprints()] } };
}

function nearMissIn(text: string): string | undefined {
  const longest = findHexRuns(text).reduce<HexRun | undefined>(
    (best, run) => (run.digits.length > (best?.digits.length ?? 0) ? run : best),
    undefined,
  );
  if (!longest) return undefined;
  const { digits, prefixed, grouped } = longest;
  const { length } = digits;
  const isUpperCase = digits === digits.toUpperCase();
  if (length === 8 || length === 16) {
    return `This gives a key ID, which is only ${length} of a fingerprint’s 40 digits. Different keys can share one.`;
  }
  if (length === 40 && (prefixed || !isUpperCase)) {
    return 'This is an Ethereum address, where the fingerprint of your PGP key belongs.';
  }
  if (length === 64 && !isUpperCase && !grouped) {
    return 'This may be a wallet’s private key, so it was not used. A version 6 fingerprint is taken in capital letters.';
  }
  if (length === 40 || length === 64) {
    return 'This is a subkey’s fingerprint or a keygrip. The one that belongs here stands under the line that starts with "pub".';
  }
  if (length === 50)
    return 'This is the fingerprint of a version 5 key, which Signet does not take.';
  if (length < 24 || length > 72) return undefined;
  const wanted = length > 52 ? 64 : 40;
  const gap = Math.abs(wanted - length);
  const amount = gap === 1 ? 'one digit' : `${gap} digits`;
  return `This is ${amount} ${length < wanted ? 'short' : 'too long'}: it has ${length}, and a fingerprint has ${wanted}.`;
}
