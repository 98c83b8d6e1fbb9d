import { fullRecordName } from '@/lib/records/readRecord';
import type { ClaimRecord } from '@/lib/registry/views';
import { type RecordRow, writeRecord, type WrittenRecord } from './writeRecord';

const MAX_NAME_BYTES = 31;

export type CheckedRow = WrittenRecord & {
  /** In full, or empty for a blank row. */
  name: string;
  faults: { name?: string };
};

/** What each row of the editor would store, and what is wrong with it. A blank row is no fault. */
export function checkRows(
  rows: readonly RecordRow[],
  stored: readonly ClaimRecord[],
  ownKey: string,
): CheckedRow[] {
  const names = rows.map(({ name }) => name.trim() && fullRecordName(name));
  return rows.map((row, at) => {
    const name = names[at] ?? '';
    // What is as stored stays so, even if it lacks its kind's form.
    const isUntouched =
      !row.fields && stored.some((each) => each.name === name && each.value === row.value);
    const written = isUntouched ? { value: row.value, faults: {} } : writeRecord(row, ownKey);
    const fault = name ? faultInName(name, names) : row.value && 'Give this record a name.';
    return { ...written, name, faults: { ...written.faults, ...(fault && { name: fault }) } };
  });
}

function faultInName(name: string, names: readonly string[]): string | undefined {
  if (!/^[a-z0-9.-]+$/.test(name)) return 'A name may hold only letters, digits, hyphens and dots.';
  if (name.length > MAX_NAME_BYTES)
    return `“${name}” is over the limit of ${MAX_NAME_BYTES} characters.`;
  return names.filter((each) => each === name).length > 1
    ? 'Two records have this name.'
    : undefined;
}

/** The records that differ from the stored ones. An empty value clears one. */
export function recordChanges(
  stored: readonly ClaimRecord[],
  rows: readonly CheckedRow[],
): ClaimRecord[] {
  const before = new Map(stored.map(({ name, value }) => [name, value]));
  const after = new Map(rows.filter(({ name }) => name).map(({ name, value }) => [name, value]));
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, value: after.get(name) ?? '' }))
    .filter(({ name, value }) => value !== (before.get(name) ?? ''));
}
