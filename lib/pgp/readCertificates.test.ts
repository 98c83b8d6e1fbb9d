import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinBytes } from '@/lib/packets/bytes';
import { caseText } from '@/test/cases';
import { readCertificates } from './readCertificates';

const dearmor = (name: string) =>
  Buffer.from(caseText(`keys/${name}.txt`).split('\n\n')[1]!.split('\n=')[0]!, 'base64');
const [FIRST, MIDDLE, LAST] = ['ed25519', 'signing-subkey', 'rsa3072'].map(dearmor) as [
  Buffer,
  Buffer,
  Buffer,
];

async function usable(...chunks: Uint8Array[]) {
  const { certificates } = await readCertificates(joinBytes(chunks));
  return certificates
    .filter(({ ending, userIds }) => ending !== 'cut' && userIds.size > 0)
    .map(({ primary }) => primary.keyId.slice(-8));
}

test('a key that breaks off at any byte costs neither neighbour', async () => {
  for (let length = 1; length < MIDDLE.length; length++) {
    const broken = MIDDLE.subarray(0, length);
    expect(await usable(FIRST, broken, LAST), `${length}`).toEqual(
      expect.arrayContaining(['16E2B7CB', 'E9F55037']),
    );
    expect(await usable(FIRST, broken), `${length}`).toContain('16E2B7CB');
  }
});

test('nor does a key with a changed byte', async () => {
  const property = fc.asyncProperty(fc.nat(MIDDLE.length - 1), fc.nat(255), async (at, value) => {
    const broken = MIDDLE.map((byte, index) => (index === at ? value : byte));
    expect(await usable(FIRST, broken, LAST)).toEqual(
      expect.arrayContaining(['16E2B7CB', 'E9F55037']),
    );
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('nor does text between keys, or a line end after them', async () => {
  expect(await usable(FIRST, Buffer.from('not a key'), LAST, Buffer.from('\r\n'))).toEqual([
    '16E2B7CB',
    'E9F55037',
  ]);
});
