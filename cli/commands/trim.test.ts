import { expect, test } from 'vitest';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { casePath } from '@/test/cases';
import { Crafted, join, joined, NOW } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { signet } from '@/test/signet';

test('one broken or revoked key does not stop the others', async () => {
  const [first, broken, revoked, last] = await Promise.all([1, 2, 3, 4].map(Crafted.make));
  const keyring = await joined(
    first!.plain(),
    (await broken!.plain()).slice(0, -30),
    joined(revoked!.plain(), revoked!.revoke()),
    join(Uint8Array.of(0x98, 3, 4, 0, 0), new Uint8Array(9)),
    last!.plain(),
  );
  const { status, stdout, stderr } = await signet(['trim', '-'], keyring);
  const written = (await describeKeys(stdout, NOW)).map(({ fingerprint }) => fingerprint);
  expect([status, written]).toEqual([0, [first!.fingerprint, last!.fingerprint]]);
  expect(stderr).toContain(`${broken!.fingerprint}: unreadable`);
  expect(stderr).toContain(`${revoked!.fingerprint}: revoked`);
});

test('gpg imports the armor', async () => {
  const { text } = await signet(['trim', casePath('keys/two-keys-one-block.txt'), '--armor']);
  const gpg = new Gpg();
  const { stderr } = await gpg.run(['--import'], text);
  await gpg.dispose();
  expect(stderr).toContain('imported: 2');
});

test.each([
  ['keys/expired.txt', /expired on/],
  ['keys/dsa2048.txt', /DSA 2048/],
  ['keys/no-user-id.txt', /user ID/],
  ['signatures/ed25519.txt', /signed message/],
])('writes nothing for %s, and says why', async (file, why) => {
  const { status, text, stderr } = await signet(['trim', casePath(file)]);
  expect([status, text, stderr]).toEqual([1, '', expect.stringMatching(why)]);
});
