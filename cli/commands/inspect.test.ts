import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { caseBytes, casePath, caseText, LISTINGS } from '@/test/cases';
import { Crafted, joined, proof } from '@/test/craft';
import { signet } from '@/test/signet';

const inspect = async (file: string, input?: Uint8Array) => {
  const { status, text } = await signet(['inspect', file, '--json'], input);
  return { status, ...JSON.parse(text) };
};

test.concurrent.each(LISTINGS)('$name', async ({ file, fingerprints }) => {
  expect(await inspect(casePath(file))).toMatchObject({
    status: fingerprints.length > 0 ? 0 : 1,
    keys: fingerprints.map((fingerprint) => ({ fingerprint })),
  });
});

test('gives the primary keys of a keyring in order, and a signature’s signer apart', async () => {
  expect(await inspect('-', caseBytes('keys/two-keys-one-block.txt'))).toMatchObject({
    kind: 'public-key',
    keys: [{ algorithm: 'Ed25519' }, { algorithm: 'RSA 3072' }],
  });
  expect(await inspect(casePath('signatures/message-line-breaks-lost.txt'))).toMatchObject({
    kind: 'signed-message',
    keys: [],
    signatures: [
      {
        signer: '7A1C6E43A92ECCC8C6EB8FCB05D099AD16E2B7CB',
        text: expect.stringMatching(/^I control/),
      },
    ],
  });
});

test('--at sets the day on which expiry is judged', async () => {
  const on = async (date: string) =>
    (await signet(['inspect', casePath('keys/expired.txt'), '--at', date])).text;
  expect(await on('2025-02-02')).toMatch(/expires 2025/);
  expect(await on('2026-01-01T12:00:00Z')).toMatch(/expired 2025/);
});

test('terminal escapes are shown, not obeyed', async () => {
  const key = await Crafted.make();
  const name = 'A\x1b[2J\x9b\u202e\nB';
  const bytes = await joined(key.packet(), key.userId(name, { rawNotations: [proof('\x1b]0;x')] }));
  const { text } = await signet(['inspect', '-'], bytes);
  expect(text).toContain('A<U+001B>[2J<U+009B><U+202E><U+000A>B');
  const json = (await signet(['inspect', '-', '--json'], bytes)).text;
  expect(JSON.parse(json).keys[0].userIds[0].text).toBe(name);
  expect((text + json).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

test.each([
  [[], /Give one file/],
  [['no-such-file'], /no such file/],
  [['-', '--at', '2025-02-30'], /not a date/],
])('%j is a wrong call', async (args, message) => {
  const { status, text } = await signet(['inspect', ...args, '--json']);
  expect([status, JSON.parse(text).error]).toEqual([2, expect.stringMatching(message)]);
});

test('input past the limit is refused, and the limit named', async () => {
  const { status, stderr } = await signet(['inspect', '-'], new Uint8Array(64 * 2 ** 20 + 1));
  expect([status, stderr]).toEqual([2, expect.stringContaining('64 MiB')]);
});

test('a key below a signed message is listed', async () => {
  const both = caseText('signatures/ed25519.txt') + caseText('keys/ed25519.txt');
  const { keys } = JSON.parse((await signet(['inspect', '-', '--json'], both)).text);
  expect(keys).toMatchObject([{ fingerprint: '7A1C6E43A92ECCC8C6EB8FCB05D099AD16E2B7CB' }]);
});

test('a file of no known kind is told what the command reads', async () => {
  const { status, text } = await signet(['inspect', '-'], gzipSync(caseText('keys/ed25519.txt')));
  expect([status, text]).toEqual([1, expect.stringContaining('Unpack a compressed file')]);
});
