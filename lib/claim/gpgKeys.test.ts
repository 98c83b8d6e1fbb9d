import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { keyStatement } from '@/lib/text/statements';
import { OWNER as address } from '@/test/cases';
import { damage } from '@/test/damage';
import { Gpg } from '@/test/gpg';
import { adviceFor } from './advice/adviceFor';
import { judgeClaim } from './judgeClaim';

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

test('not-dash-escaped in gpg.conf is named as the cause, and the cure works', async () => {
  const own = new Gpg();
  onTestFinished(() => own.dispose());
  const fingerprint = await own.newKey();
  await own.shell('echo not-dash-escaped >> gpg.conf');
  const claim = { address, key: await own.export(fingerprint), now: new Date() };
  const signature = await own.clearsign(fingerprint, keyStatement(address));
  const { cause, commands } = adviceFor(await judgeClaim({ ...claim, signature }), { address });
  expect(cause).toContain('not-dash-escaped');
  const again = await own.shell(commands![0]!.sh);
  expect((await judgeClaim({ ...claim, signature: again })).verdict).toBe('verified');
});
