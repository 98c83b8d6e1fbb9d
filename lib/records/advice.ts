import type { ClaimRecord } from '@/lib/registry/views';
import { formatDate, groupFingerprint } from '@/lib/text/format';
import { kindOfRecord, readRecord, type RecordKind } from './readRecord';

const SEALED = 'an armored PGP message, from BEGIN PGP MESSAGE to END PGP MESSAGE';

/** Each known record: what readers call it, what it is for, and the form that it must have. */
export const RECORD_WORDS: Record<RecordKind, { label: string; use: string; form: string }> = {
  security: {
    label: 'Security contact',
    use: 'Where to report a security problem',
    form: 'one line',
  },
  canary: {
    label: 'Canary',
    use: 'A dated statement that you renew, so that its age is a warning',
    form: 'text with a date in it, written as 2026-01-31',
  },
  successor: {
    label: 'Successor',
    use: 'The key that takes over from this one',
    form: 'a key’s whole fingerprint',
  },
  affiliation: {
    label: 'Affiliation',
    use: 'Whom you work with',
    form: 'JSON that names an address or an ENS name',
  },
  releases: {
    label: 'Releases',
    use: 'The checksum lists of your releases',
    form: 'JSON that lists releases',
  },
  railgun: {
    label: 'Railgun address',
    use: 'Where to pay you in private',
    form: 'a Railgun address, which starts with 0zk1',
  },
  private: { label: 'Private note', use: 'A note, encrypted to yourself', form: SEALED },
  disclosure: {
    label: 'Disclosure',
    use: 'A note, encrypted to people whom you choose',
    form: SEALED,
  },
};

export const ONE_SIDED = 'This is one side’s word: the other has not confirmed it.';
export const ENCRYPTED = 'Encrypted. Only those whom it was written for can read it.';

export function labelOfRecord(name: string): string {
  const kind = kindOfRecord(name);
  return kind ? RECORD_WORDS[kind].label : name;
}

export function describeMisfit(kind: RecordKind): string {
  return `This record must be ${RECORD_WORDS[kind].form}.`;
}

export function describeCanaryDate(date: Date, now: Date): string {
  const days = Math.floor((Number(now) - Number(date)) / 86_400_000);
  // East of Greenwich, today's date is up to a day ahead.
  const age =
    days < -1
      ? 'which is still to come'
      : days < 1
        ? 'today'
        : days === 1
          ? '1 day ago'
          : `${days.toLocaleString('en')} days ago`;
  return `Dated ${formatDate(date)}, ${age}.`;
}

/** A record in plain lines. The caller makes them safe to print. */
export function linesOfRecord(record: ClaimRecord, now: Date): string[] {
  const meaning = readRecord(record);
  const text = record.value.trim().split(/\r?\n/);
  switch (meaning.is) {
    case 'text':
      return meaning.misfit ? [record.value, describeMisfit(meaning.misfit)] : [record.value];
    case 'security':
    case 'railgun':
      return text;
    case 'encrypted':
      return [ENCRYPTED];
    case 'canary':
      return [describeCanaryDate(meaning.date, now), ...text];
    case 'successor':
      return [groupFingerprint(meaning.fingerprint)];
    case 'affiliation':
      return [meaning.role ? `${meaning.with}, as ${meaning.role}` : meaning.with, ONE_SIDED];
    case 'releases':
      return meaning.releases.map(({ name, date, sha256, url = '' }) =>
        `${name}, ${date}, ${sha256} ${url}`.trim(),
      );
  }
}
