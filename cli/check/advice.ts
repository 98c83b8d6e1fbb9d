import { NOT_ASKED } from '@/lib/verify/advice/answer';
import { isCuredByKey } from '@/lib/verify/advice/describeSignature';
import { type Decision, hasPins, type Pins } from '@/lib/verify/decide';
import type { SignatureReport } from '@/lib/verify/verifyDocuments';
import type { Call } from './readCall';

// What is said in terms of the command's own arguments. The answer itself is worded in lib/verify.

export const WRONG_CALL = {
  swapped: 'Give the signature first, and then the file that it signs.',
  tooLarge: 'A download can be of any size if you give its signature first, and then the download.',
  attestation: 'This is an attestation file. Check it with "signet verify".',
  fileMissing:
    'This is a signature without what it signs. Give the signed file after it, as in "signet check app.zip.sig app.zip".',
  fileNotCovered:
    'The first file is not a detached signature: it holds its own signed text, and says nothing of the second file, which was not checked.',
};

export const ADD_SUMS =
  'What was signed lists checksums. Add --sums to check the files that it names.';
export const SHALLOW =
  'This is a shallow clone, so commits that were not fetched were not checked. "git fetch --unshallow" gets them.';

const MAX_PINS_SHOWN = 5;

/** What was left unasked, and which flags would help. */
export function hintsFor(decisions: readonly Decision[], pins: Pins, call: Call): string[] {
  const open = decisions.flatMap(
    ({ status, deciding }) => (status === 'unknown' && deciding) || [],
  );
  const cures = open.flatMap(({ signature: { match, finding, claims, keyserver }, claim }) => {
    if (!match)
      return hasPins(pins) || !isCuredByKey(finding)
        ? []
        : 'Give a key with --key FILE. Only the keys and signers that you name then count.';
    if (!claims)
      return 'Name another Ethereum node with --rpc URL, or do without one: --offline --key FILE.';
    return claim && keyserver === 'unreachable'
      ? 'To go by the copy of the key on chain alone, add --stored-only.'
      : [];
  });
  return [
    ...NOT_ASKED[call.reach],
    ...new Set(cures),
    ...(hasPins(pins) ? [] : howToPin(decisions, call)),
  ];
}

function howToPin(decisions: readonly Decision[], { settings }: Call): string[] {
  const good = decisions
    .filter(({ status }) => status === 'good')
    .flatMap(({ signatures }) => signatures.filter(({ status }) => status === 'good'));
  const ways = [
    ...new Set(good.flatMap(({ signature }) => waysToPin(signature, settings.keyserverUrl))),
  ];
  if (ways.length === 0) return [];
  return [
    'Anyone can make a key, and no signer was named. Once you know that this is whom you expect, accept only them in a script with:',
    ...ways.slice(0, MAX_PINS_SHOWN).map((way) => `  ${way}`),
  ];
}

/** An address, and not its ENS name, which can lapse or be sold. */
function waysToPin(
  { match, claims = [], keyserver }: SignatureReport,
  keyserverUrl: string,
): string[] {
  const owners = claims
    .filter(({ status }) => status === 'good')
    .map(({ owner }) => `--signer ${owner}`);
  if (owners.length > 0 || !match) return owners;
  const { fingerprint } = match.key;
  const source =
    keyserver === 'found'
      ? `${keyserverUrl}/vks/v1/by-fingerprint/${fingerprint}`
      : `the key ${fingerprint}`;
  return [`--key signer.asc, having saved ${source} as that file`];
}
