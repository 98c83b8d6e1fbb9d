import { afterAll, expect, test } from 'vitest';
import { openPgp } from '@/lib/identity/openPgp';
import { listContents } from '@/lib/pgp/listContents';
import { keyStatement } from '@/lib/text/statements';
import { addPhoto, PHOTO } from '@/test/addPhoto';
import { hexOf } from '@/test/describedHandoff';
import { Gpg } from '@/test/gpg';
import { checkOwnKey } from './checkOwnKey';
import { reviewPayload } from './reviewPayload';

const owner = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8';
const [gpg, friend] = [new Gpg(), new Gpg()];
afterAll(() => Promise.all([gpg.dispose(), friend.dispose()]));
const fingerprint = await gpg.newKey('Ann <ann@example.org>');
const friendsKey = await friend.newKey('Friend <friend@example.org>');

async function review(key: Uint8Array, signed: string) {
  const write = {
    kind: 'attest',
    owner,
    fingerprint,
    key: hexOf(key),
    signature: hexOf(Buffer.from(signed)),
  } as const;
  const reviewed = await reviewPayload({ ...openPgp, listContents }, write, undefined, new Date());
  expect(reviewed.judgement.verdict).toBe('verified');
  expect(reviewed.parts.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(
    key.length + signed.length,
  );
  return reviewed;
}

test('a plain key shows its name, and nothing to warn of', async () => {
  const signed = await gpg.clearsign(fingerprint, keyStatement(owner));
  expect(await review(await gpg.export(fingerprint), signed)).toMatchObject({
    names: ['Ann <ann@example.org>'],
    photos: [],
    texts: [],
  });
});

test('all else that a key and its statement hold is listed', async () => {
  await gpg.run(['--quick-add-uid', fingerprint, 'Old Name <old@example.org>']);
  await gpg.run(['--quick-revoke-uid', fingerprint, 'Old Name <old@example.org>']);
  await addPhoto(gpg, fingerprint);
  await friend.run(['--import'], await gpg.export(fingerprint));
  await friend.run(['--cert-notation', 'met@example.org=in Oslo', '--quick-sign-key', fingerprint]);
  const unsigned = Buffer.from('\xb4\x0cHome address', 'latin1');
  const key = Buffer.concat([await friend.export(fingerprint), unsigned]);
  const { text: signed } = await gpg.run(
    ['--clearsign', '--comment', 'Call 555 0100', '-u', 'ann@example.org'],
    `${keyStatement(owner)}\n`,
  );
  const { names, photos, texts } = await review(key, signed);
  expect(names).toEqual(['Ann <ann@example.org>']);
  expect(photos.map(hexOf)).toEqual([hexOf(PHOTO)]);
  expect(texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining([
      'Old Name <old@example.org>',
      'Home address',
      'Comment: Call 555 0100',
      'ann@example.org',
      friendsKey.slice(-16),
      'met@example.org=in Oslo',
    ]),
  );
});

test('only gpg’s word that a key is one’s own counts, and not a copy in the keyring', async () => {
  await gpg.run(['--import'], await friend.export(friendsKey));
  const secret = await gpg.shell('gpg --list-secret-keys --fingerprint');
  const cause = (words: string) => ({ advice: { cause: expect.stringContaining(words) } });
  expect(checkOwnKey(secret, fingerprint)).toEqual({ is: 'own' });
  expect(checkOwnKey(secret, friendsKey)).toMatchObject(cause('not among'));
  expect(checkOwnKey(await gpg.shell('gpg --fingerprint'), friendsKey)).toMatchObject(
    cause('secret half'),
  );
  expect(checkOwnKey(fingerprint.toLowerCase().replace(/.{4}/g, '$& '), fingerprint)).toEqual({
    is: 'named',
  });
  expect(checkOwnKey(fingerprint.slice(-16), fingerprint)).toMatchObject(cause('key ID'));
});
