import { MAX_RECORD_BYTES } from '@/contracts-abi/limits';
import type { ClaimRecord } from '@/lib/registry/views';

const MAX_NAME_BYTES = 31;

/** The names that thurin.id knows, and what each is for. */
export const KNOWN_RECORDS: Readonly<Record<string, string>> = {
  'thurin.security': 'Where to report a security problem',
  'thurin.canary': 'A warrant canary',
  'thurin.successor': 'Who or what takes over from this key',
  'thurin.affiliation': 'Whom you work with',
  'thurin.releases': 'Where your signed releases are',
};

/** The registry puts `thurin.` before a name with no dot. */
export function fullRecordName(name: string): string {
  const typed = name.trim().toLowerCase();
  return typed.includes('.') ? typed : `thurin.${typed}`;
}

/** What is wrong with one row of the editor, if anything. A blank row is no fault. */
export function faultInRecord(
  { name, value }: ClaimRecord,
  rows: readonly ClaimRecord[],
): string | undefined {
  if (!name.trim()) return value ? 'Give this record a name.' : undefined;
  const full = fullRecordName(name);
  if (!/^[a-z0-9.-]+$/.test(full)) return 'A name may hold only letters, digits, hyphens and dots.';
  if (full.length > MAX_NAME_BYTES)
    return `“${full}” is over the limit of ${MAX_NAME_BYTES} characters.`;
  if (rows.filter((row) => row.name.trim() && fullRecordName(row.name) === full).length > 1) {
    return 'Two records have this name.';
  }
  const size = new TextEncoder().encode(value).length;
  return size > MAX_RECORD_BYTES
    ? `This is ${size} bytes, and the limit is ${MAX_RECORD_BYTES}.`
    : undefined;
}

/** The records that differ from the stored ones, by full name. An empty value clears one. */
export function recordChanges(
  stored: readonly ClaimRecord[],
  rows: readonly ClaimRecord[],
): ClaimRecord[] {
  const before = new Map(stored.map(({ name, value }) => [name, value]));
  const after = new Map(
    rows.filter(({ name }) => name.trim()).map(({ name, value }) => [fullRecordName(name), value]),
  );
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, value: after.get(name) ?? '' }))
    .filter(({ name, value }) => value !== (before.get(name) ?? ''));
}
