import { expect, test } from 'vitest';
import { readRecord } from '@/lib/records/readRecord';
import { checkRows, recordChanges } from './recordChanges';
import { type RecordRow, releasesValue, sizeOfRecord, writeRecord } from './writeRecord';

const [OWN, NEXT] = ['11'.repeat(20), 'AB12CD34EF'.repeat(4)];
const HASH = 'ab'.repeat(32);
const ADDRESS = '0xFa6956c11163517249f8A67F5560a4406B519451';
const SEALED = '-----BEGIN PGP MESSAGE-----\n\nhF4D\n-----END PGP MESSAGE-----';
const release = { release: 'tool 1.0', sha256: HASH, date: '2026-01-31' };

test('sends only what differs, by full name, and clears what is gone', () => {
  const stored = ['canary', 'security', 'releases', 'successor'].map((name) => ({
    name: `thurin.${name}`,
    value: 'old',
  }));
  const typed = [
    { name: 'Canary ', value: 'old' },
    { name: 'successor', value: 'old' },
    { name: 'security', value: 'new' },
    { name: 'org.example', value: 'two\nlines\n' },
    { name: '', value: '' },
  ];
  const rows = checkRows(typed, stored, OWN);
  expect(rows.flatMap(({ faults }) => Object.values(faults))).toEqual([]);
  expect(recordChanges(stored, rows)).toEqual([
    { name: 'thurin.security', value: 'new' },
    { name: 'thurin.releases', value: '' },
    { name: 'org.example', value: 'two\nlines\n' },
  ]);
});

test.each<[string, string | RecordRow['fields'], string]>([
  ['security', ' https://example.org/security\n', 'https://example.org/security'],
  ['canary', 'All well\non 2026-01-31.\n', 'All well\non 2026-01-31.'],
  ['successor', NEXT.toLowerCase().replace(/.{4}/g, '$& '), NEXT],
  ['successor', `openpgp4fpr:${HASH}`, HASH.toUpperCase()],
  [
    'affiliation',
    { with: ' Team.eth', role: 'the "boss"' },
    '{"v":1,"with":"team.eth","role":"the \\"boss\\""}',
  ],
  ['affiliation', { with: ADDRESS, role: ' ' }, `{"v":1,"with":"${ADDRESS}"}`],
  [
    'releases',
    { ...release, sha256: `${HASH.toUpperCase()}  SHA256SUMS` },
    `{"v":1,"releases":[{"name":"tool 1.0","sha256":"${HASH}","date":"2026-01-31"}]}`,
  ],
  ['railgun', `0zk1${'q'.repeat(60)} `, `0zk1${'q'.repeat(60)}`],
  ['private', `${SEALED}\n`, SEALED],
  ['disclosure', SEALED, SEALED],
])('the form for %s writes the valid value', (name, typed, value) => {
  const row =
    typeof typed === 'string' ? { name, value: typed } : { name, value: '', fields: typed };
  expect(writeRecord(row, OWN)).toEqual(expect.objectContaining({ value, faults: {} }));
  expect(readRecord({ name, value }).is).not.toBe('text');
});

test.each<[string, string | RecordRow['fields'], string]>([
  ['a'.repeat(25), '', 'limit of 31'],
  ['note', 'é'.repeat(513), '1026 bytes'],
  ['a_b', '', 'only letters'],
  ['', 'text', 'a name'],
  ['thurin.taken', '', 'Two records'],
  ['security', 'two\nlines', 'one line'],
  ['canary', 'alive', 'a date'],
  ['canary', 'alive on 2026-02-30', 'a date'],
  ['successor', 'my new key', 'whole fingerprint'],
  ['successor', NEXT.slice(-16), 'whole fingerprint'],
  ['successor', ADDRESS, 'whole fingerprint'],
  ['successor', OWN, 'own key'],
  ['successor', `0x${HASH}`, 'private key'],
  ['successor', HASH.toUpperCase(), 'private key'],
  ['affiliation', 'Acme Inc', 'Ethereum address'],
  ['affiliation', { with: ADDRESS.replace('51', '15') }, 'Ethereum address'],
  ['releases', { ...release, release: '' }, 'a name'],
  ['releases', { ...release, sha256: `0x${HASH}` }, '64 hex digits'],
  ['releases', { ...release, date: '31.1.2026' }, 'the day'],
  ['releases', { ...release, url: 'javascript:alert(1)' }, 'web address'],
  ['railgun', `0zk1${'b'.repeat(60)}`, 'Railgun'],
  ['private', 'my secret, in the clear', 'armored PGP message'],
])('%s refuses %j', (name, typed, words) => {
  const row =
    typeof typed === 'string' ? { name, value: typed } : { name, value: '', fields: typed };
  const [checked] = checkRows([row, { name: 'taken', value: 'x' }], [], OWN);
  expect(Object.values(checked!.faults)).toEqual([expect.stringContaining(words)]);
});

test('a new release goes first, replaces its namesake, and pushes out only the oldest', () => {
  const earlier = [8, 7, 6, 5, 4, 3, 2, 1].map((at) => ({
    name: `tool 0.${at}`,
    sha256: HASH,
    date: '2025-01-01',
  }));
  const add = (name: string) => {
    const fields = { ...release, release: name, url: 'https://example.org/releases/tool/latest' };
    const { value, dropped } = writeRecord(
      { name: 'releases', value: releasesValue(earlier), fields },
      OWN,
    );
    expect(sizeOfRecord(value)).toBeLessThanOrEqual(1024);
    return [JSON.parse(value).releases, dropped].map((list) =>
      list.map(({ name }: { name: string }) => name.slice(5)).join(' '),
    );
  };
  expect(add('tool 1.0')).toEqual(['1.0 0.8 0.7 0.6 0.5 0.4 0.3 0.2', '0.1']);
  expect(add('tool 0.5')).toEqual(['0.5 0.8 0.7 0.6 0.4 0.3 0.2 0.1', '']);
});
