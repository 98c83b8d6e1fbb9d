import { expect, test } from 'vitest';
import { faultInRecord, recordChanges } from './recordChanges';

test('sends only what differs, by full name, and clears what is gone', () => {
  const stored = ['canary', 'security', 'releases'].map((name) => ({
    name: `thurin.${name}`,
    value: 'old',
  }));
  const rows = [
    { name: 'Canary ', value: 'old' },
    { name: 'security', value: 'new' },
    { name: 'org.example', value: 'added' },
    { name: '', value: '' },
  ];
  expect(recordChanges(stored, rows)).toEqual([
    { name: 'thurin.security', value: 'new' },
    { name: 'thurin.releases', value: '' },
    { name: 'org.example', value: 'added' },
  ]);
});

test.each([
  ['a'.repeat(24), 'é'.repeat(512), undefined],
  ['a'.repeat(25), '', 'limit of 31'],
  ['note', 'é'.repeat(513), '1026 bytes'],
  ['a_b', '', 'only letters'],
  ['', 'text', 'a name'],
  ['thurin.canary', '', 'Two records'],
])('record %s', (name, value, words) => {
  const row = { name, value };
  const fault = faultInRecord(row, [row, { name: 'canary', value: 'alive' }]);
  expect(fault).toEqual(words && expect.stringContaining(words));
});
