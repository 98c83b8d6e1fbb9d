// From what is typed in a record's form to the value that thurin.id and Scry both read.
import { isAddress } from 'viem';
import * as z from 'zod/mini';
import { MAX_RECORD_BYTES } from '@/contracts-abi/limits';
import { secrecyOf, tryParseSearch } from '@/lib/identity/parseQuery';
import { describeMisfit } from '@/lib/records/advice';
import {
  dateIn,
  kindOfRecord,
  linkIn,
  readRecord,
  type RecordKind,
  type Release,
} from '@/lib/records/readRecord';

const text = z.optional(z.string());
const fieldsSchema = z.object({
  with: text,
  role: text,
  release: text,
  sha256: text,
  date: text,
  url: text,
});

/** `fields` hold an affiliation, or a release to add to those in `value`. */
export const recordRowSchema = z.object({
  name: z.string(),
  value: z.string(),
  fields: z.optional(fieldsSchema),
});

export type RecordRow = z.infer<typeof recordRowSchema>;
export type RecordFields = z.infer<typeof fieldsSchema>;

export type WrittenRecord = {
  value: string;
  faults: Partial<Record<keyof RecordFields | 'value', string>>;
  /** The oldest releases, which no longer fit. */
  dropped?: Release[];
};

export const sizeOfRecord = (value: string): number => new TextEncoder().encode(value).length;

const refuse = (fault: string): WrittenRecord => ({ value: '', faults: { value: fault } });

/** `ownKey` is the fingerprint of the claim's key. An empty form gives an empty value, which clears the record. */
export function writeRecord(row: RecordRow, ownKey: string): WrittenRecord {
  const written = writeKind(kindOfRecord(row.name), row, ownKey);
  const size = sizeOfRecord(written.value);
  if (size <= MAX_RECORD_BYTES) return written;
  return {
    ...written,
    faults: { value: `This is ${size} bytes, and the limit is ${MAX_RECORD_BYTES}.` },
  };
}

function writeKind(kind: RecordKind | undefined, row: RecordRow, ownKey: string): WrittenRecord {
  if (!kind) return { value: row.value, faults: {} };
  if (kind === 'affiliation') return writeAffiliation(fieldsOf(row));
  if (kind === 'releases') return writeReleases(releasesIn(row), row.fields ?? {});
  const value = row.value.trim();
  if (value && kind === 'successor') return writeSuccessor(value, ownKey);
  const fits = !value || readRecord({ ...row, value }).is !== 'text';
  return { value, faults: fits ? {} : { value: describeMisfit(kind) } };
}

/** What the row's form shows. */
export function fieldsOf(row: RecordRow): RecordFields {
  const meaning = readRecord(row);
  if (meaning.is === 'affiliation')
    return { with: meaning.with, role: meaning.role, ...row.fields };
  return { with: row.value, ...row.fields };
}

export function releasesIn(row: RecordRow): Release[] {
  const meaning = readRecord(row);
  return meaning.is === 'releases' ? meaning.releases : [];
}

export function releasesValue(releases: readonly Release[]): string {
  return releases.length > 0 ? JSON.stringify({ v: 1, releases }) : '';
}

function writeSuccessor(typed: string, ownKey: string): WrittenRecord {
  if (secrecyOf(typed) !== 'none') {
    return refuse(
      'This may be a wallet’s private key, which must never be published. If it is a version 6 fingerprint, write “openpgp4fpr:” before it.',
    );
  }
  const query = tryParseSearch(typed);
  if (!('kind' in query) || query.kind !== 'fingerprint')
    return refuse(describeMisfit('successor'));
  if (query.value === ownKey)
    return refuse('That is this claim’s own key. Give the one that takes over.');
  return { value: query.value, faults: {} };
}

function writeAffiliation(fields: RecordFields): WrittenRecord {
  const [other = '', role] = [fields.with?.trim(), fields.role?.trim() || undefined];
  if (!other && !role) return { value: '', faults: {} };
  const query = tryParseSearch(other);
  const name = 'kind' in query && query.kind === 'ens' ? query.value : undefined;
  // With mixed capitals, `isAddress` also catches a mistyped digit.
  if (!name && !isAddress(other)) {
    return {
      value: '',
      faults: { with: 'Give a whole Ethereum address, or an ENS name such as name.eth.' },
    };
  }
  return { value: JSON.stringify({ v: 1, with: name ?? other, role }), faults: {} };
}

function writeReleases(earlier: Release[], fields: RecordFields): WrittenRecord {
  const [name = '', date = '', url] = [fields.release, fields.date, fields.url].map(
    (each) => each?.trim() || undefined,
  );
  // As sha256sum prints it, the file's name follows.
  const [sha256 = ''] = (fields.sha256 ?? '').trim().toLowerCase().split(/\s/);
  if (!name && !sha256 && !date && !url) return { value: releasesValue(earlier), faults: {} };
  const faults = {
    ...(!name && { release: 'Give the release a name, such as “tool 1.2.0”.' }),
    ...(!/^[0-9a-f]{64}$/.test(sha256) && {
      sha256: 'Give the 64 hex digits that sha256sum prints for the list.',
    }),
    ...(!(date.length === 10 && dateIn(date)) && {
      date: 'Give the day of the release, written as 2026-01-31.',
    }),
    ...(url &&
      !linkIn(url) && {
        url: 'Give a web address that starts with https://, or leave this empty.',
      }),
  };
  const releases = [{ name, sha256, date, url }, ...earlier.filter((each) => each.name !== name)];
  let count = releases.length;
  while (count > 1 && sizeOfRecord(releasesValue(releases.slice(0, count))) > MAX_RECORD_BYTES)
    count--;
  return { value: releasesValue(releases.slice(0, count)), faults, dropped: releases.slice(count) };
}
