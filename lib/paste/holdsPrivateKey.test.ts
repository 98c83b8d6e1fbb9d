import { generateKeyPairSync } from 'node:crypto';
import fc from 'fast-check';
import { generateKey } from 'openpgp';
import { beforeAll, expect, test } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { armor } from '@/lib/packets/armor';
import { joinBytes } from '@/lib/packets/bytes';
import { caseBytes, CASES_DATE, caseText, CLAIMS, LISTINGS, OWNER } from '@/test/cases';
import { damage, mishaps } from '@/test/damage';
import { Gpg } from '@/test/gpg';
import { fieldTextOf } from './fieldTextOf';
import { holdsPrivateKey } from './holdsPrivateKey';

const secrets: Uint8Array[] = [];

beforeAll(async () => {
  const gpg = new Gpg();
  for (const algorithm of ['future-default', 'rsa2048', 'nistp256']) {
    const fingerprint = await gpg.newKey(algorithm, { algorithm });
    secrets.push((await gpg.run(['--export-secret-keys', fingerprint])).stdout);
  }
  await gpg.dispose();
  const options = {
    userIDs: [{ name: 'x' }],
    type: 'curve25519' as const,
    format: 'binary' as const,
  };
  const v6 = { config: { v6Keys: true } };
  const others = [
    { ...v6, type: 'rsa', rsaBits: 2048, subkeys: [] as [] },
    { ...v6, type: 'ecc', curve: 'nistP256' },
  ] as const;
  for (const more of [{}, { passphrase: 'x' }, v6, { ...v6, passphrase: 'x' }, ...others]) {
    secrets.push((await generateKey({ ...options, ...more })).privateKey);
  }
});

const PUBLIC = caseBytes('keys/binary-key-file.gpg');
const withoutMarkers = (text: string) => text.replace(/^-----.*\n/gm, '');

test('finds a binary key, alone or after a public one', () => {
  for (const secret of secrets) {
    expect(holdsPrivateKey(secret)).toBe(true);
    expect(holdsPrivateKey(joinBytes([PUBLIC, secret]))).toBe(true);
  }
});

test('finds an armored key whatever has become of its labels', () => {
  const forms = (secret: Uint8Array) => [
    fieldTextOf(secret),
    fieldTextOf(secret).slice(0, 60),
    fieldTextOf(secret).slice(200),
    withoutMarkers(fieldTextOf(secret)),
    withoutMarkers(fieldTextOf(secret)).slice(0, 140),
    armor('PUBLIC KEY BLOCK', secret),
    armor('PUBLIC KEY BLOCK', joinBytes([PUBLIC, secret])),
    caseText('keys/ed25519.txt') + withoutMarkers(fieldTextOf(secret)),
  ];
  const property = fc.property(
    fc.constantFrom(...secrets.flatMap(forms)),
    mishaps(),
    (text, mishap) => {
      expect(holdsPrivateKey(damage(text, mishap))).toBe(true);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('finds PEM keys, with or without their labels', () => {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
  const pems = [
    rsa.export({ type: 'pkcs1', format: 'pem' }),
    rsa.export({ type: 'pkcs8', format: 'pem' }),
    generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }),
  ].map(String);
  for (const pem of [...pems, ...pems.map(withoutMarkers)]) expect(holdsPrivateKey(pem)).toBe(true);
});

test('takes nothing public for private', () => {
  const files = [
    ...CLAIMS.flatMap(({ key, signature }) => [key, signature]),
    ...LISTINGS.map(({ file }) => file),
  ];
  expect(files.filter((file) => holdsPrivateKey(caseBytes(file)))).toEqual([]);
});

test('the zeros before a notation do not pass for the header of a version 6 key', () => {
  const bytes = Buffer.from('951e110697c5200000000000b8000a1a5c', 'hex');
  for (const algorithm of [0, 1, 22, 27, 30]) {
    bytes[8] = algorithm;
    expect(holdsPrivateKey(bytes.toString('base64'))).toBe(false);
  }
});

test('a private key gets no verdict but unreadable', async () => {
  const signature = caseText('signatures/ed25519.txt');
  for (const key of [secrets[0]!, armor('PUBLIC KEY BLOCK', joinBytes([PUBLIC, secrets[0]!]))]) {
    const judgement = await judgeClaim({ address: OWNER, signature, key, now: CASES_DATE });
    expect(judgement).toMatchObject({ verdict: 'unreadable', problem: { kind: 'private-key' } });
  }
});
