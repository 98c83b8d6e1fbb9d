import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseSettings } from '@/lib/settings/parseSettings';
import { LicenceStandIns } from '@/sandbox/licence/LicenceStandIns';
import { daysFromNow, TestAuthority } from '@/sandbox/licence/TestAuthority';
import { loadAttester } from './loadAttester';

const scratch = mkdtempSync(join(tmpdir(), 'signet-test-'));
let standIns: LicenceStandIns;
let root: string;
beforeAll(async () => {
  standIns = await LicenceStandIns.create();
  root = standIns.issuer.authority.root.toString();
});
afterAll(() => {
  standIns.dispose();
  rmSync(scratch, { recursive: true });
});

type Changes = Record<string, string | undefined>;

function load(changes: Changes = {}, now = new Date()) {
  const named = Object.entries(changes).map(([name, value]) => [`SIGNET_LICENCE_${name}`, value]);
  const origin = { SIGNET_LICENCE_ORIGIN: 'https://signet.example/' };
  return loadAttester({ ...standIns.env, ...origin, ...Object.fromEntries(named) }, now);
}

function folder(files: Record<string, string | Uint8Array>) {
  const path = mkdtempSync(join(scratch, 'files-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}
const file = (content: string) => join(folder({ file: content }), 'file');
const textOf = (name: string) => readFileSync(standIns.env[`SIGNET_LICENCE_${name}`]!, 'utf8');
const keyOf = (name: string) => textOf(name).split(/(?=-----BEGIN CERT)/)[0]!;

test('with no licence setting it is off, and pages are told nothing', () => {
  const variables = { SIGNET_LICENCE_CONTRACT: '', SIGNET_LICENCE_SECRET_FILE: ' ' };
  expect(loadAttester(variables, new Date())).toBeUndefined();
  expect(Object.keys(parseSettings(variables)).join()).not.toMatch(/licence/i);
});

test('a whole set loads, and pages are told only the contract', () => {
  expect(load()).toMatchObject({
    chainId: 1,
    origin: 'https://signet.example',
    roots: [{ jurisdiction: 'US-ZZ' }],
  });
  const { SIGNET_LICENCE_CONTRACT: licenceContract } = standIns.env;
  expect(parseSettings(standIns.env)).toEqual({ ...parseSettings({}), licenceContract });
});

test('one reader is enough, with its key last, in openssl’s older form and with stray spaces', async () => {
  const { key, certificate } = await standIns.issuer.newSigner();
  const pem = `${certificate.toString()}\n${key.export({ type: 'sec1', format: 'pem' })}`;
  const changes = {
    APPLE_READER_FILE: file(pem.replaceAll('\n', ' \r\n  ')),
    GOOGLE_READER_FILE: '',
    GOOGLE_METADATA: '',
  };
  expect(load(changes)!.readers).toEqual({ 'org-iso-mdoc': expect.anything() });
});

test('files may be UTF-16, as Windows PowerShell writes them', () => {
  const wide = (text: string) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
  const path = folder({
    secret: wide(textOf('SECRET_FILE')),
    reader: wide(textOf('APPLE_READER_FILE')),
  });
  const { secret, roots } = load({
    SECRET_FILE: join(path, 'secret'),
    APPLE_READER_FILE: join(path, 'reader'),
    ROOTS_DIR: folder({ 'US-ZZ.crt': wide(root) }),
  })!;
  expect([secret, roots[0]!.certificate.toString()]).toEqual([load()!.secret, root]);
});

test('roots may be DER, several to a file, and spell their state out', async () => {
  const rootOf = async (name: string) => (await TestAuthority.create(name)).root;
  const [one, two] = [await rootOf('C=US, ST=Arizona'), await rootOf('C=US, ST=AZ')];
  const ROOTS_DIR = folder({
    'US-AZ.pem': `Arizona\n${one.toString()}\n${two.toString()}`,
    'AT.2031.der': new Uint8Array((await rootOf('C=AT')).rawData),
    '.DS_Store': '',
  });
  expect(load({ ROOTS_DIR })!.roots.map((each) => each.jurisdiction)).toEqual([
    'AT',
    'US-AZ',
    'US-AZ',
  ]);
});

test.each<[string, () => Changes | Promise<Changes>]>([
  ...['CONTRACT', 'ORIGIN', 'SECRET_FILE', 'VOUCHER_KEY_FILE', 'ROOTS_DIR'].map(
    (name): [string, () => Changes] => [`${name} is needed`, () => ({ [name]: '' })],
  ),
  ['GOOGLE_READER_FILE is needed', () => ({ APPLE_READER_FILE: '', GOOGLE_READER_FILE: '' })],
  ['GOOGLE_METADATA need each other', () => ({ GOOGLE_METADATA: '' })],
  ['SECRET is not a setting', () => ({ SECRET: textOf('SECRET_FILE') })],
  ['CONTRACT must be an Ethereum address', () => ({ CONTRACT: '0x12' })],
  ['ORIGIN must be the site’s origin', () => ({ ORIGIN: 'http://signet.example' })],
  ['ORIGIN must be the site’s origin', () => ({ ORIGIN: 'https://signet.example/licence' })],
  ['STATUS_HOSTS must be a list of host names', () => ({ STATUS_HOSTS: 'https://dmv.example' })],
  ['STATUS_HOSTS lacks dmv.example', () => ({ STATUS_HOSTS: '' })],
  ['SECRET_FILE names a file that cannot be read', () => ({ SECRET_FILE: textOf('SECRET_FILE') })],
  ['SECRET_FILE must name a file of 64 hex digits', () => ({ SECRET_FILE: file('hunter2') })],
  ['SECRET_FILE must hold random digits', () => ({ SECRET_FILE: file('0'.repeat(64)) })],
  [
    'SECRET_FILE must not hold the voucher key',
    () => ({ SECRET_FILE: file(textOf('VOUCHER_KEY_FILE')) }),
  ],
  [
    'VOUCHER_KEY_FILE holds no valid Ethereum key',
    () => ({ VOUCHER_KEY_FILE: file('f'.repeat(64)) }),
  ],
  ['APPLE_READER_FILE must hold a private key', () => ({ APPLE_READER_FILE: file(root) })],
  [
    'APPLE_READER_FILE must hold the key’s certificate',
    () => ({ APPLE_READER_FILE: file(keyOf('APPLE_READER_FILE')) }),
  ],
  [
    'APPLE_READER_FILE must have the key’s own',
    () => ({ APPLE_READER_FILE: file(keyOf('APPLE_READER_FILE') + root) }),
  ],
  ['ROOTS_DIR names a folder that cannot be read', () => ({ ROOTS_DIR: file('') })],
  ['ROOTS_DIR names a folder with no root', () => ({ ROOTS_DIR: folder({}) })],
  [
    'ROOTS_DIR holds root.pem, which is not named for',
    () => ({ ROOTS_DIR: folder({ 'root.pem': root }) }),
  ],
  [
    'ROOTS_DIR holds US-ZZ.pem, which is no certificate',
    () => ({ ROOTS_DIR: folder({ 'US-ZZ.pem': '<html>' }) }),
  ],
  [
    'ROOTS_DIR holds US-CA.pem, which is a root for ZZ',
    () => ({ ROOTS_DIR: folder({ 'US-CA.pem': root }) }),
  ],
  [
    'ROOTS_DIR holds FR.pem, which is another country’s',
    () => ({ ROOTS_DIR: folder({ 'FR.pem': root }) }),
  ],
  [
    'ROOTS_DIR holds US-ZZ.pem, which is not a root',
    async () => ({
      ROOTS_DIR: folder({
        'US-ZZ.pem': (await standIns.issuer.newSigner()).certificate.toString(),
      }),
    }),
  ],
  [
    'ROOTS_DIR holds US-NY.pem, which has a root that is also filed under US-AZ',
    async () => {
      const pem = (await TestAuthority.create('C=US, ST=Arizona')).root.toString();
      return { ROOTS_DIR: folder({ 'US-AZ.pem': pem, 'US-NY.pem': pem }) };
    },
  ],
])('says that %s, and quotes no secret', async (fault, change) => {
  const changes = await change();
  expect(() => load(changes)).toThrow(`SIGNET_LICENCE_${fault}`);
  expect(() => load(changes)).toThrow(
    expect.objectContaining({
      name: 'SettingsError',
      message: expect.not.stringMatching(/[0-9a-f]{32}/),
    }),
  );
});

test('says that a reader’s certificate has run out', () => {
  expect(() => load({}, daysFromNow(400))).toThrow(
    'APPLE_READER_FILE holds a certificate that is out of date',
  );
});
