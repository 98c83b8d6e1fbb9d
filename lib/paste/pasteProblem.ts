import { firstTagOf, isWholePackets, otherVersionOf, packetsOf } from '@/lib/packets/framing';
import { decodeArmorBody } from './decodeArmorBody';
import { decodeText } from './decodeText';
import { findArmor } from './findArmor';
import { findGpgError, type GpgError } from './findGpgError';
import { identifyPaste, type PasteKind } from './identifyPaste';
import type { Input } from './input';
import { plainText } from './plainText';

export type Field = 'fingerprint' | 'signature' | 'key';

/** Why a field's content is of no use: it is another kind of thing, or the right one spoilt. */
export type PasteProblem = {
  kind:
    | PasteKind
    | 'cut-short'
    | 'damaged'
    | 'text-too-long'
    | 'not-as-stored'
    | 'empty-block'
    | 'utf-16'
    | 'old-key'
    | 'old-signature'
    | 'version-5-signature';
  gpgError?: GpgError;
};

/** Says what is wrong with an input in which nothing of the `wanted` kind could be read. */
export function findPasteProblem(input: Input, wanted: PasteKind, cutShort = false): PasteProblem {
  const kind = identifyPaste(input);
  if (kind !== wanted && kind !== 'gpg-error') return { kind };
  const gpgError = findGpgError(plainText(decodeText(input)));
  if (gpgError && (cutShort || kind === 'gpg-error')) return { kind: 'gpg-error', gpgError };
  return { kind: cutShort ? 'cut-short' : faultInWhole(input, wanted === 'public-key') };
}

/** What was copied whole and still cannot be read may be empty, or of another version. */
function faultInWhole(input: Input, isKey: boolean): PasteProblem['kind'] {
  const isBinary = typeof input !== 'string' && firstTagOf(input) !== undefined;
  const block = isBinary
    ? undefined
    : findArmor(decodeText(input)).find(
        ({ kind }) => kind === (isKey ? 'public-key' : 'signature'),
      );
  if (isKey && block && isEmpty(block.body)) return 'empty-block';
  const bytes = isBinary ? input : decodeArmorBody(block?.body ?? '').bytes;
  const [first] = isWholePackets(bytes) ? packetsOf(bytes) : [];
  const version = first && otherVersionOf(first.body);
  if (!version) return 'damaged';
  if (isKey) return version === 5 ? 'damaged' : 'old-key';
  return version === 5 ? 'version-5-signature' : 'old-signature';
}

/** It has the checksum of no bytes, or nothing but headers. */
const isEmpty = (body: string): boolean =>
  /(?:^|[\s>])=twTO[\s>]*$/.test(body.slice(-200)) ||
  !/[A-Za-z0-9+/]/.test(body.replace(/^[> ]{0,16}[\w-]{1,64}: .*\r*\n/gm, ''));
