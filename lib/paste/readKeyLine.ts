import { looseFingerprints } from './looseFingerprints';
import { squeeze } from './wrapped';

/** A key's line and its fingerprint lie within this, however the lines were padded. */
const HEAD_LENGTH = 512;

// These three are matched against squeezed text.
const KEY_ID = /^\w{1,16}\/(?:0x)?([0-9A-F]{16}|[0-9A-F]{8})/;
/** The algorithm, any key ID, the date, such notes as "[SC]", and any label. */
const KEY_LINE =
  /^\w{1,16}?(?:\/\w{8,18}?)?(?:\d{4}-\d\d-\d\d|(?=\[))(?:\[[^\]]{0,48}\])*(?:[^\d=:：[]{1,48}[=:：])?/;
/** The next word may start with a hex digit, as "Card" does. */
const FINGERPRINT = /^(?:[0-9A-F]{64}|[0-9A-F]{40})(?![0-9A-F](?![a-z]))(?!(?<=C)ar[dt])/;
/** What sq prints below a key's fingerprint. */
const SQ_NEXT_LINE = /^(?:Public-keyalgo|Revoked|Invalid|Possibly)/;

/** The fingerprint in what follows gpg's "pub". `onCard` are those of a card's slots. */
export function readKeyLine(record: string, onCard: string[]): string | undefined {
  const head = record.slice(0, HEAD_LENGTH);
  const squeezed = squeeze(head);
  const [line] = KEY_LINE.exec(squeezed) ?? [];
  const [, keyId] = KEY_ID.exec(squeezed) ?? [];
  if (!line && !keyId) return undefined;
  const fits = (digits: string): boolean =>
    !keyId || (digits.length === 40 ? digits.endsWith(keyId) : digits.includes(keyId));
  const [below] = FINGERPRINT.exec(squeezed.slice(line?.length)) ?? [];
  if (below && fits(below)) return below;
  // `--edit-key` and `--card-status` print it further off.
  return [...looseFingerprints(head), ...(keyId ? onCard : [])].find(fits);
}

/** The fingerprint in what follows the label "Fingerprint:", and whether sq printed that. */
export function readLabelledLine(record: string): { fingerprint?: string; isSq: boolean } {
  const head = record.slice(0, HEAD_LENGTH);
  const squeezed = squeeze(head);
  const fingerprint = FINGERPRINT.exec(squeezed)?.[0] ?? looseFingerprints(head)[0];
  return { fingerprint, isSq: SQ_NEXT_LINE.test(squeezed.slice(fingerprint?.length)) };
}
