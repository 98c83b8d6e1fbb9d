import { decodeText } from './decodeText';
import { findGpgError, type GpgError } from './findGpgError';
import { identifyPaste, type PasteKind } from './identifyPaste';
import type { Input } from './input';
import { plainText } from './plainText';

export type Field = 'fingerprint' | 'signature' | 'key';

/** Why a field's content is of no use: it is another kind of thing, or the right one spoilt. */
export type PasteProblem = {
  kind: PasteKind | 'cut-short' | 'damaged' | 'text-too-long' | 'not-as-stored';
  gpgError?: GpgError;
};

/** Says what is wrong with an input in which nothing of the `wanted` kind could be read. */
export function findPasteProblem(input: Input, wanted: PasteKind, cutShort = false): PasteProblem {
  const kind = identifyPaste(input);
  if (kind !== wanted && kind !== 'gpg-error') return { kind };
  const gpgError = findGpgError(plainText(decodeText(input)));
  if (gpgError && (cutShort || kind === 'gpg-error')) return { kind: 'gpg-error', gpgError };
  return { kind: cutShort ? 'cut-short' : 'damaged' };
}
