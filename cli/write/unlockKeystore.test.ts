import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as Keystore from 'ox/Keystore';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { afterAll, expect, test } from 'vitest';
import { unlockKeystore } from './unlockKeystore';

const folder = mkdtempSync(join(tmpdir(), 'keystore-'));
afterAll(() => rmSync(folder, { recursive: true }));

const privateKey = generatePrivateKey();
const address = privateKeyToAddress(privateKey);
const scrypt = (password = 'pass word') =>
  Keystore.encrypt(privateKey, ...Keystore.scrypt({ password, n: 1024, r: 8, p: 1 }));
const good = scrypt();
const withCrypto = (changes: object) => ({ ...good, crypto: { ...good.crypto, ...changes } });

async function unlock(file: object | string, password: string | Buffer = 'pass word') {
  const [keystore, passwordFile] = [join(folder, 'keystore'), join(folder, 'password')];
  writeFileSync(keystore, typeof file === 'string' ? file : JSON.stringify(file));
  writeFileSync(passwordFile, password);
  return (await unlockKeystore({ keystore, passwordFile })).address;
}

test.each([
  ['with its address, as geth writes it', { ...good, address: address.slice(2).toLowerCase() }],
  ['with "Crypto", as ethers writes it', { version: 3, Crypto: good.crypto }],
  [
    'with PBKDF2',
    Keystore.encrypt(privateKey, ...Keystore.pbkdf2({ password: 'pass word', iterations: 99 })),
  ],
  ['with a byte-order mark', `\ufeff${JSON.stringify(good)}\r\n`],
])('opens a keystore %s', async (_, file) => {
  expect(await unlock(file)).toBe(address);
});

test('takes the first line of a password file, however it was saved', async () => {
  for (const saved of [
    'pass word\r\nnote',
    'pass word \r',
    Buffer.from('\ufeffpass word\r\n', 'utf16le'),
  ]) {
    expect(await unlock(good, saved)).toBe(address);
  }
  expect(await unlock(scrypt(''), '')).toBe(address);
  expect(await unlock(scrypt('é'), 'é'.normalize('NFD'))).toBe(address);
  expect(await unlock(scrypt('spaced '), 'spaced \n')).toBe(address);
  await expect(unlock(good, 'pass')).rejects.toThrow('does not open');
});

test.each([
  ['a bare private key', privateKey, 'not a version 3 keystore'],
  ['a validator’s keystore', { ...good, version: 4 }, 'not a version 3 keystore'],
  [
    'a cost that would never end',
    withCrypto({ kdfparams: { ...good.crypto.kdfparams, p: 2 ** 20 } }),
    'not a version 3 keystore',
  ],
  [
    'a cost that scrypt forbids',
    withCrypto({ kdfparams: { ...good.crypto.kdfparams, n: 1000 } }),
    'is damaged',
  ],
  [
    'a file that gives another account than it names',
    { ...withCrypto({ cipherparams: { iv: '00'.repeat(16) } }), address },
    'is damaged',
  ],
])('refuses %s, and repeats none of it', async (_, file, cause) => {
  const { message } = await unlock(file).then(Error, (error: Error) => error);
  expect(message).toContain(cause);
  expect(message).not.toContain(privateKey.slice(2));
});
