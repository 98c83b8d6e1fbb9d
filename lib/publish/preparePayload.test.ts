import * as openpgp from 'openpgp';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { armor } from '@/lib/packets/armor';
import { TAG, writePacket } from '@/lib/packets/framing';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { trimKey } from '@/lib/pgp/trimKey';
import { keyStatement } from '@/lib/text/statements';
import { OWNER, caseBytes, CASES_DATE, CLAIMS, OWNER as address } from '@/test/cases';
import { Crafted, day, DAY_SECONDS, join, joined, notation, NOW, proof, TYPE } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { adviceForPlan } from './advice';
import type { PayloadRequest } from './payload';
import { preparePayload } from './preparePayload';

const NAME = 'Ann <ann@example.org>';
let ann: Crafted, sub: Crafted, other: Crafted;

beforeAll(async () => {
  [ann, sub, other] = await Promise.all([Crafted.make(), Crafted.make(), Crafted.make()]);
});

async function prepare(key: Promise<Uint8Array> | Uint8Array, more: Partial<PayloadRequest> = {}) {
  const signature = await ann.statement();
  return preparePayload({
    address,
    fingerprint: ann.fingerprint,
    signature,
    key: await key,
    now: NOW,
    ...more,
  });
}
async function ready(...args: Parameters<typeof prepare>) {
  const prepared = await prepare(...args);
  return prepared.ok ? prepared : expect.fail(JSON.stringify(prepared));
}
const chosenIn = ({ userIds }: { userIds: { text: string; chosen: boolean }[] }) =>
  userIds.filter(({ chosen }) => chosen).map(({ text }) => text);
const factsOf = async (key: Uint8Array) => (await describeKeys(key, NOW))[0]!;

describe('other readers', () => {
  const names = [
    'rsa3072',
    'secp256k1',
    'signing-subkey',
    'checksummed-address',
    'sequoia',
    'message-smart-dashes',
  ];

  test.each(names)('gpg and plain OpenPGP.js verify the payload for %s', async (name) => {
    const claim = CLAIMS.find((each) => each.name === name)!;
    const given = {
      signature: caseBytes(claim.signature),
      fingerprint: claim.fingerprint!,
      now: CASES_DATE,
    };
    const { payload, armored } = await ready(caseBytes(claim.key), given);
    const gpg = new Gpg();
    const options = ['--faked-system-time', String(+CASES_DATE / 1000), '--status-fd', '1'];
    await gpg.run([...options, '--import'], payload.key);
    const { text } = await gpg.run([...options, '--verify'], armored.signature);
    await gpg.dispose();
    expect(text).toMatch(new RegExp(`VALIDSIG .* ${claim.fingerprint}`));

    const { signatures } = await openpgp.verify({
      message: await openpgp.readCleartextMessage({ cleartextMessage: armored.signature }),
      verificationKeys: await openpgp.readKey({ binaryKey: payload.key }),
      date: CASES_DATE,
      config: { rejectCurves: new Set() },
    });
    expect(await signatures[0]!.verified).toBe(true);
  });

  test.each(['curve25519', 'curve448'] as const)(
    'a version 6 key on %s goes all the way',
    async (type) => {
      const { privateKey, publicKey } = await openpgp.generateKey({
        userIDs: [{ name: 'Six' }],
        type,
        date: day(0),
        subkeys: [{ sign: true }, {}],
        keyExpirationTime: 400 * DAY_SECONDS,
        config: { v6Keys: true },
        format: 'object',
      });
      const message = await openpgp.createCleartextMessage({ text: keyStatement(address) });
      const signature = await openpgp.sign({ message, signingKeys: privateKey, date: day(1) });
      const fingerprint = publicKey.getFingerprint();
      const { payload, judgement } = await ready(publicKey.write(), { signature, fingerprint });
      expect(judgement.key).toMatchObject({ version: 6, expiresAt: day(400) });
      expect([payload.key[0], payload.signature[0]]).toEqual([0xc6, 0xc2]);
      const { signatures } = await openpgp.verify({
        message: await openpgp.createMessage({ text: keyStatement(address) }),
        signature: await openpgp.readSignature({ binarySignature: payload.signature }),
        verificationKeys: await openpgp.readKey({ binaryKey: payload.key }),
        date: NOW,
      });
      expect(await signatures[0]!.verified).toBe(true);
    },
  );

  test('text that ends in a blank line is stored as text', async () => {
    const text = `${keyStatement(address)}\n`;
    const block = armor('SIGNATURE', await ann.statement({}, text));
    const signature = `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${text}\n${block}`;
    const { payload } = await ready(ann.plain(), { signature: signature.replaceAll('\n', ' ') });
    expect(Buffer.from(payload.signature).toString()).toBe(signature);
  });
});

describe('user IDs', () => {
  const primary = { isPrimaryUserID: true };

  test('the default has the most proofs, then no email, then is the primary', async () => {
    const base = await joined(ann.packet(), ann.userId('b@example.org'), ann.userId(NAME, primary));
    expect(chosenIn(await ready(base))).toEqual([NAME]);
    const named = await joined(base, ann.userId('Ann'));
    expect(chosenIn(await ready(named))).toEqual(['Ann']);
    const proven = await joined(
      named,
      ann.userId('c@example.org', { rawNotations: [proof('dns:a')] }),
    );
    expect(chosenIn(await ready(proven))).toEqual(['c@example.org']);

    const picked = await ready(proven, { userIds: ['Ann'] });
    expect(picked.proofsLeftOut).toEqual(['dns:a']);
    expect(Buffer.from(picked.payload.key).includes('example.org')).toBe(false);
    expect(await prepare(proven, { userIds: [] })).toMatchObject({
      ok: false,
      fault: { reason: 'no-user-id-chosen' },
    });
  });

  test('no choice may change the expiry', async () => {
    const key = joined(
      ann.packet(),
      ann.userId('Ann'),
      ann.userId(NAME, { ...primary, keyExpirationTime: 300 * DAY_SECONDS }),
    );
    expect((await ready(key)).judgement.key!.expiresAt).toEqual(day(300));
    expect(await prepare(key, { userIds: ['Ann'] })).toMatchObject({
      ok: false,
      fault: { reason: 'standing-changed' },
    });
  });
});

test('by default, only signing subkeys and the newest for encryption are kept', async () => {
  const encrypting = (key: Crafted, fields: object) =>
    joined(key.packet(TAG.publicSubkey), ann.bind(key, { keyFlags: [12], ...fields }));
  const [expired, auth] = await Promise.all([Crafted.make(), Crafted.make()]);
  const { payload } = await ready(
    joined(
      ann.plain(),
      ann.signingSubkey(sub),
      encrypting(other, {}),
      encrypting(expired, { keyExpirationTime: 5 }),
      encrypting(auth, { keyFlags: [32] }),
    ),
  );
  const kept = (await factsOf(payload.key)).subkeys.map(({ fingerprint }) => fingerprint);
  expect(kept).toEqual([sub.fingerprint, other.fingerprint]);
});

describe('optional subkeys', () => {
  const [ENCRYPTS, AUTHENTICATES] = [12, 32];
  const bound = (key: Crafted, flags: number) =>
    joined(key.packet(TAG.publicSubkey), ann.bind(key, { keyFlags: [flags] }));
  const both = () => joined(ann.plain(), bound(sub, ENCRYPTS), bound(other, AUTHENTICATES));
  const keptIn = async ({ payload }: { payload: { key: Uint8Array } }) =>
    (await factsOf(payload.key)).subkeys.map(({ fingerprint }) => fingerprint);

  test('each can be ticked or unticked, and adds the bytes that it says', async () => {
    const usual = await ready(both());
    expect(usual.subkeys).toMatchObject([
      { fingerprint: sub.fingerprint, usage: ['encrypt'], chosen: true },
      { fingerprint: other.fingerprint, usage: ['authenticate'], chosen: false },
    ]);
    const without = await ready(both(), { subkeys: { [sub.fingerprint]: false } });
    const withSsh = await ready(both(), { subkeys: { [other.fingerprint]: true } });
    expect(await keptIn(without)).toEqual([]);
    expect(await keptIn(withSsh)).toEqual([sub.fingerprint, other.fingerprint]);
    const [less, same, more] = [without, usual, withSsh].map(({ payload }) => payload.key.length);
    expect([same! - less!, more! - same!]).toEqual(usual.subkeys.map(({ bytes }) => bytes));
  });

  test('one that signs cannot be unticked, nor an expired one ticked', async () => {
    const expired = ann.bind(other, { keyFlags: [ENCRYPTS], keyExpirationTime: 5 });
    const key = joined(
      ann.plain(),
      ann.signingSubkey(sub),
      other.packet(TAG.publicSubkey),
      expired,
    );
    const subkeys = { [sub.fingerprint]: false, [other.fingerprint]: true };
    const prepared = await ready(key, { subkeys });
    expect(prepared.subkeys).toEqual([]);
    expect(await keptIn(prepared)).toEqual([sub.fingerprint]);
  });

  test('an update keeps every stored one, whatever is pasted, until it is unticked', async () => {
    const stored = (await ready(both(), { subkeys: { [other.fingerprint]: true } })).payload;
    expect((await ready(ann.plain(), { stored })).action).toBe('none');

    const third = await Crafted.make();
    const grown = await ready(joined(both(), bound(third, ENCRYPTS)), { stored });
    expect((await keptIn(grown)).sort()).toEqual(
      [sub, other, third].map(({ fingerprint }) => fingerprint).sort(),
    );

    const unticked = await ready(both(), { stored, subkeys: { [other.fingerprint]: false } });
    expect(unticked.action).toBe('updateKey');
    expect(await keptIn(unticked)).toEqual([sub.fingerprint]);
  });

  test('an update adds one that encrypts only if it is newer than the claim', async () => {
    const stored = (await ready(ann.plain())).payload;
    expect((await ready(both(), { stored, claimedAt: day(1) })).action).toBe('none');
    expect(await keptIn(await ready(both(), { stored, claimedAt: day(-1) }))).toEqual([
      sub.fingerprint,
    ]);
  });

  test('a choice that is too large can be taken back', async () => {
    const long = { keyFlags: [AUTHENTICATES], rawNotations: [notation('a@b', 'x'.repeat(17_000))] };
    const key = joined(ann.plain(), sub.packet(TAG.publicSubkey), ann.bind(sub, long));
    expect(await prepare(key, { subkeys: { [sub.fingerprint]: true } })).toMatchObject({
      fault: { reason: 'too-large' },
      subkeys: [{ chosen: true }],
    });
  });
});

test('a photo and 10,000 foreign signatures are left out without a check', async () => {
  const flood = Array<Uint8Array>(10_000).fill(await other.certify(NAME, {}, ann));
  const plain = await ann.plain();
  const key = join(plain, ...flood, writePacket(TAG.userAttribute, new Uint8Array(5000), 6));
  const verify = vi.spyOn(openpgp.SignaturePacket.prototype, 'verify');
  const trimmed = await trimKey({ fingerprint: ann.fingerprint, copies: [key], now: NOW });
  expect(verify).toHaveBeenCalledTimes(1);
  verify.mockRestore();
  expect(trimmed!.bytes).toEqual(plain);
  expect(trimmed!.leftOut).toEqual([
    { label: 'Photos', bytes: 5003 },
    { label: 'Other people’s signatures', bytes: 10_000 * flood[0]!.length },
  ]);
});

test('hashed text is listed, and unhashed text is dropped', async () => {
  const unhashed: [number, Uint8Array][] = [[26, Buffer.from('hidden')]];
  const key = joined(
    ann.packet(),
    ann.userId(NAME, { rawNotations: [notation('tel@example.org', '555')], unhashed }),
  );
  const signature = await ann.statement({ policyURI: 'https://example.org/policy', unhashed });
  const { payload, disclosures } = await ready(key, { signature });
  expect(disclosures.map(({ text }) => text)).toEqual([
    'https://example.org/policy',
    'tel@example.org=555',
  ]);
  expect(Buffer.concat([payload.key, payload.signature]).includes('hidden')).toBe(false);
});

test('a key over the registry’s limit is refused with its size', async () => {
  const key = joined(ann.packet(), ann.userId(NAME, { rawNotations: [proof('x'.repeat(17_000))] }));
  const prepared = await prepare(key);
  expect(
    !prepared.ok && adviceForPlan(prepared, { address: OWNER, fingerprint: ann.fingerprint }).cause,
  ).toMatch(/17,\d{3} bytes.*16,384/);
});

test('a revocation in another copy stops the claim, whatever is pasted', async () => {
  const copies = [await joined(ann.packet(), ann.revoke())];
  const known = { served: { id: 'missing', status: 'missing' } as const, copies, revokers: [] };
  expect(await prepare(ann.plain(), { known })).toMatchObject({
    ok: false,
    judgement: { verdict: 'key-revoked' },
  });
});

describe('the same key again', () => {
  test('nothing is sent where nothing changed, even if another tool framed the bytes', async () => {
    const { payload, action } = await ready(ann.plain());
    expect(action).toBe('attest');
    const reframed = (await openpgp.readKey({ binaryKey: payload.key })).write();
    expect(reframed).not.toEqual(payload.key);
    for (const key of [payload.key, reframed]) {
      expect((await ready(ann.plain(), { stored: { ...payload, key } })).action).toBe('none');
    }
  });

  test('an update keeps the stored signature and the stored choice', async () => {
    const stored = (await ready(ann.plain())).payload;
    const key = joined(ann.plain(), ann.certify(NAME, { at: day(3) }), ann.userId('Ann'));
    const update = await ready(key, { stored, signature: await ann.statement({ at: day(4) }) });
    expect(update).toMatchObject({ action: 'updateKey', payload: { signature: stored.signature } });
    expect(chosenIn(update)).toEqual([NAME]);
    expect(update.parts.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(update.payload.key.length);
  });

  test('a rotated subkey means reattest, and stored revocations are kept', async () => {
    const before = await joined(ann.plain(), ann.signingSubkey(sub));
    const stored = (await ready(before, { signature: await sub.statement() })).payload;
    const after = joined(
      before,
      ann.bind(sub, { at: day(5) }, TYPE.subkeyRevocation),
      ann.userId(NAME),
      ann.revokeUserId(NAME),
      ann.userId('Never stored'),
      ann.revokeUserId('Never stored'),
      ann.userId('Ann'),
    );
    const { action, payload, disclosures } = await ready(after, { stored });
    expect(action).toBe('reattest');
    expect(await factsOf(payload.key)).toMatchObject({
      userIds: [
        { text: NAME, revoked: true },
        { text: 'Ann', revoked: false },
      ],
      subkeys: [{ revoked: true }],
    });
    expect((await factsOf(payload.key)).userIds[0]).not.toHaveProperty('stillSigned');
    expect(disclosures).toEqual([{ label: 'Revoked user ID', text: NAME }]);
    // An old export cannot take them back.
    expect((await ready(before, { stored: payload })).action).toBe('none');
  });

  test('a revoked key can still be trimmed, and its claim then reads as revoked', async () => {
    const stored = (
      await ready(joined(ann.plain(), ann.signingSubkey(sub)), { signature: await sub.statement() })
    ).payload;
    const copies = [await joined(ann.packet(), ann.revoke())];
    const { bytes } = (await trimKey({
      fingerprint: ann.fingerprint,
      copies,
      stored: stored.key,
      now: NOW,
    }))!;
    const judgement = await judgeClaim({
      address,
      signature: stored.signature,
      key: bytes,
      stored: true,
      now: NOW,
    });
    expect(judgement).toMatchObject({ verdict: 'key-revoked', onceGood: true });
  });
});
