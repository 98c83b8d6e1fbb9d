import { afterAll, expect, test } from 'vitest';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { OWNER as address } from '@/test/cases';
import { damage } from '@/test/damage';
import { Gpg } from '@/test/gpg';
import { judgeClaim } from './judgeClaim';
import { keyStatement } from './statements';

const gpg = new Gpg();
const made: string[] = [];
afterAll(() => gpg.dispose());

test.each([
  ['nistp384', '', 'verified'],
  ['nistp521', '', 'verified'],
  ['brainpoolP384r1', '', 'verified'],
  ['brainpoolP512r1', '', 'verified'],
  ['rsa2048', '--digest-algo SHA224', 'verified'],
  ['ed25519', '--digest-algo SHA512 --comment one --emit-version', 'verified'],
  ['rsa2048', '--digest-algo RIPEMD160', 'unsupported'],
  ['dsa1024', '', 'unsupported'],
])('a claim by %s %s is %s', async (algorithm, options, verdict) => {
  const fingerprint = await gpg.newKey(`Key ${made.length} <a@example.org>`, { algorithm });
  made.push(fingerprint);
  await gpg.run(['--quick-add-key', fingerprint, 'cv25519', 'encr']);
  const sign = `echo "${keyStatement(address)}" | gpg --clearsign ${options} -u ${fingerprint}`;
  const claim = { signature: await gpg.shell(sign), key: await gpg.export(fingerprint) };
  expect((await judgeClaim({ ...claim, address, now: new Date() })).verdict).toBe(verdict);
});

test.each([
  '--fingerprint --fingerprint --with-keygrip',
  '--list-sigs --with-subkey-fingerprint --keyid-format 0xshort',
  '--list-secret-keys --with-colons',
  '--list-keys --with-icao-spelling --with-wkd-hash',
])('gpg %s lists them, with its line breaks or without', async (options) => {
  const listing = await gpg.shell(`gpg ${options}`);
  for (const damages of [[], ['breaksToSpaces'], ['breaksLost'], ['quoted', 'rewrapped']]) {
    const { keys } = findFingerprints(damage(listing, { damages, encoding: 'paste' }));
    expect(
      keys.map(({ fingerprint }) => fingerprint),
      damages.join(),
    ).toEqual(made);
  }
});
