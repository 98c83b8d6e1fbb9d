import { utf8ToBytes } from '@noble/hashes/utils';
import { beforeAll, expect, test } from 'vitest';
import { TAG } from '@/lib/packets/framing';
import { Crafted, day, DAY_SECONDS, joined, NOW, TYPE } from '@/test/craft';
import { judgeSignatures } from './judgeSignatures';

let owner: Crafted, subkey: Crafted, other: Crafted;
beforeAll(async () => {
  [owner, subkey, other] = await Promise.all([Crafted.make(), Crafted.make(), Crafted.make()]);
});

async function judge(signature: Promise<Uint8Array>, ...keys: Promise<Uint8Array>[]) {
  const data = [{ bytes: utf8ToBytes('Hello'), repaired: false, hasUnsignedText: false }];
  const holders = [[other, subkey, owner].map(({ fingerprint }) => fingerprint)];
  const [results = []] = await judgeSignatures({
    documents: [{ signatures: await signature, data, holders }],
    keys: await Promise.all(keys),
    now: NOW,
  });
  return results.map(({ finding, match }) => [finding.verdict, match?.key.fingerprint]);
}

const hello = (signer: Crafted, fields = {}) => signer.statement(fields, 'Hello');

test('a subkey that someone appended to their own key does not make them the signer', async () => {
  const adopted = joined(
    other.plain(),
    subkey.packet(TAG.publicSubkey),
    other.bind(subkey, { keyFlags: [2] }),
  );
  const asPrimary = joined(subkey.packet());
  const real = joined(owner.plain(), owner.signingSubkey(subkey));
  expect(await judge(hello(subkey), adopted)).toEqual([['wrong-key', undefined]]);
  expect(await judge(hello(subkey), adopted, asPrimary, real)).toEqual([
    ['verified', owner.fingerprint],
  ]);
});

test('a stolen subkey stays revoked on the thief’s key', async () => {
  const revoked = joined(
    owner.plain(),
    owner.signingSubkey(subkey),
    owner.bind(subkey, { at: day(3) }, TYPE.subkeyRevocation),
  );
  const stolen = joined(other.plain(), other.signingSubkey(subkey));
  expect(await judge(hello(subkey), stolen, revoked)).toEqual([['key-revoked', owner.fingerprint]]);
});

test('a key is judged as it is now, from all its copies', async () => {
  const expired = joined(
    owner.packet(),
    owner.userId(undefined, { keyExpirationTime: 9 * DAY_SECONDS }),
  );
  const extended = joined(owner.packet(), owner.userId(undefined, { at: day(50) }));
  expect(await judge(hello(owner), expired)).toEqual([['key-expired', owner.fingerprint]]);
  expect(await judge(hello(owner), expired, extended)).toEqual([['verified', owner.fingerprint]]);
});

test('a signature that has run out or is dated ahead is not good', async () => {
  for (const fields of [{ signatureExpirationTime: DAY_SECONDS }, { at: day(200) }]) {
    expect(await judge(hello(owner, fields), owner.plain())).toEqual([
      ['bad-signature', owner.fingerprint],
    ]);
  }
});

test('a signature over no document vouches for none', async () => {
  expect(await judge(owner.sign(TYPE.standalone, {}), owner.plain())).toEqual([]);
});
