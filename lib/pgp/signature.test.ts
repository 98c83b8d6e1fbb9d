import * as openpgp from 'openpgp';
import { expect, test } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { keyStatement } from '@/lib/text/statements';
import { OWNER as address } from '@/test/cases';
import { Crafted, joined, NOW as now, withWrongCheckBytes } from '@/test/craft';
import { trimKey } from './trimKey';

test('wrong check bytes in a key’s own signatures are ignored, and mended when it is trimmed', async () => {
  const [ann, subkey] = [await Crafted.make(), await Crafted.make()];
  const { fingerprint } = ann;
  const sound = await joined(ann.plain(), ann.signingSubkey(subkey));
  const key = withWrongCheckBytes(sound);
  const signature = withWrongCheckBytes(await subkey.statement());
  expect((await judgeClaim({ address, signature, key, now })).verdict).toBe('verified');

  const trim = async (copy: Uint8Array) =>
    (await trimKey({ fingerprint, copies: [copy], now }))!.bytes;
  for (const whole of [sound, await joined(sound, ann.revoke())]) {
    expect(await trim(withWrongCheckBytes(whole))).toEqual(await trim(whole));
  }
});

test('in version 6 they must be right', async () => {
  const { privateKey, publicKey } = await openpgp.generateKey({
    userIDs: [{ name: 'Ann' }],
    type: 'curve25519',
    date: now,
    config: { v6Keys: true },
    format: 'object',
  });
  const message = await openpgp.createMessage({ text: keyStatement(address) });
  const options = { message, signingKeys: privateKey, date: now, detached: true };
  const binarySignature = (await openpgp.sign({ ...options, format: 'binary' })) as Uint8Array;
  const signature = await openpgp.readSignature({ binarySignature });
  const judge = async () =>
    (
      await judgeClaim({
        address,
        signature: signature.write() as Uint8Array,
        key: publicKey.write(),
        now,
      })
    ).verdict;
  expect(await judge()).toBe('verified');
  signature.packets[0]!.signedHashValue![0]! ^= 1;
  expect(await judge()).toBe('bad-signature');
});
