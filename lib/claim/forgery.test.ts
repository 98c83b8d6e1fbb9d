import { beforeAll, describe, expect, test } from 'vitest';
import { armor } from '@/lib/packets/armor';
import { TAG } from '@/lib/packets/framing';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { keyStatement } from '@/lib/text/statements';
import { caseBytes, caseText, OWNER, STRANGER } from '@/test/cases';
import {
  Crafted,
  day,
  DAY_SECONDS,
  join,
  joined,
  notation,
  NOW,
  proof,
  TYPE,
  userIdPacket,
} from '@/test/craft';
import { judgeClaim } from './judgeClaim';
import type { ClaimToJudge } from './judgement';

const NAME = 'Ann <ann@example.org>';
const STATEMENT = keyStatement(OWNER);
let ann: Crafted, sub: Crafted, thief: Crafted;

beforeAll(async () => {
  [ann, sub, thief] = await Promise.all([Crafted.make(), Crafted.make(), Crafted.make()]);
});

type Later = ClaimToJudge['key'] | Promise<ClaimToJudge['key']>;
const judge = async (
  key: Later,
  signature: Later = ann.statement(),
  more: Partial<ClaimToJudge> = {},
) => judgeClaim({ address: OWNER, key: await key, signature: await signature, now: NOW, ...more });
const verdictOf = async (...args: Parameters<typeof judge>) => (await judge(...args)).verdict;
const clearsigned = (text: string, packet: Uint8Array, header = 'Hash: SHA256') =>
  `-----BEGIN PGP SIGNED MESSAGE-----\n${header}\n\n${text}\n${armor('SIGNATURE', packet)}`;

test('the crafted keys verify when nothing is wrong with them', async () => {
  expect(await verdictOf(ann.plain())).toBe('verified');
  expect(await verdictOf(joined(ann.plain(), ann.signingSubkey(sub)), sub.statement())).toBe(
    'verified',
  );
});

describe('subkeys', () => {
  const adopted = async (fields: object) =>
    joined(
      thief.plain(),
      sub.packet(TAG.publicSubkey),
      thief.bind(sub, { keyFlags: [2], ...fields }),
    );

  test('one that is adopted needs its own signature back, on this very key', async () => {
    const backs = [
      null,
      await sub.backSign(ann),
      await sub.backSign(thief, TYPE.subkeyBinding),
      await thief.signature(TYPE.keyBinding, { key: thief.secret, bind: sub.secret }),
    ];
    for (const embeddedSignature of backs) {
      const judgement = await judge(adopted({ embeddedSignature }), sub.statement());
      expect(judgement).toMatchObject({ verdict: 'wrong-key', onceGood: false });
    }
  });

  test('an adopter ahead in the paste does not hide the owner', async () => {
    const keys = joined(adopted({}), ann.plain(), ann.signingSubkey(sub));
    expect(await judge(keys, sub.statement())).toMatchObject({
      verdict: 'verified',
      fingerprint: ann.fingerprint,
    });
    expect(await verdictOf(keys, sub.statement(), { fingerprint: thief.fingerprint })).toBe(
      'wrong-key',
    );
  });

  test('the signing flag counts only in the hashed area of the newest binding', async () => {
    const back = (await sub.backSign(ann)).write();
    const unhashed: [number, Uint8Array][] = [
      [32, back],
      [27, Uint8Array.of(2)],
    ];
    const smuggled = ann.signingSubkey(sub, { keyFlags: [0x20], unhashed });
    const withdrawn = joined(
      ann.signingSubkey(sub),
      ann.bind(sub, { keyFlags: [0x20], at: day(2) }),
    );
    for (const subkey of [smuggled, withdrawn]) {
      expect(await verdictOf(joined(ann.plain(), subkey), sub.statement())).toBe('wrong-key');
    }
  });

  test('a second copy does not shed a revocation', async () => {
    const revocation = ann.bind(sub, { at: day(5) }, TYPE.subkeyRevocation);
    const key = joined(
      ann.plain(),
      ann.signingSubkey(sub),
      revocation,
      ann.signingSubkey(sub, { at: day(9) }),
    );
    expect(await judge(key, sub.statement())).toMatchObject({
      verdict: 'key-revoked',
      subkey: sub.fingerprint,
    });
  });

  test('a copy stripped of its back-signature does not spoil a whole one', async () => {
    const stripped = joined(ann.plain(), ann.signingSubkey(sub, { unhashed: [] }));
    const keyserverKey = await joined(ann.packet(), ann.signingSubkey(sub));
    expect(await verdictOf(stripped, sub.statement())).toBe('wrong-key');
    expect(await verdictOf(stripped, sub.statement(), { copies: [keyserverKey] })).toBe('verified');
  });
});

describe('the statement', () => {
  test('a signature of another type covers no text', async () => {
    for (const type of [TYPE.standalone, TYPE.timestamp]) {
      const packet = await ann.statement({}, '', type);
      expect(await verdictOf(ann.plain(), packet)).toBe('bad-signature');
      expect(await verdictOf(ann.plain(), clearsigned(STATEMENT, packet))).toBe('bad-signature');
    }
  });

  test('an issuer in the unhashed area borrows nothing', async () => {
    const annsId = Buffer.from(ann.fingerprint.slice(-16), 'hex');
    expect(await verdictOf(ann.plain(), thief.statement({ unhashed: [[16, annsId]] }))).toBe(
      'bad-signature',
    );
  });

  test.each([
    `> ${STATEMENT}`,
    `Comment: not so\n${STATEMENT}`,
    `${STATEMENT}\ngpg: only joking`,
    STATEMENT.replace(' ', '\u00a0'),
    STATEMENT.replace(' ', '\n'),
    STATEMENT.replace(' ', '  '),
    `${STATEMENT}0`,
  ])('no repair turns %j into the statement', async (text) => {
    const packet = await ann.statement({}, text);
    expect(await verdictOf(ann.plain(), clearsigned(text, packet))).toBe('wrong-statement');
    expect(await verdictOf(ann.plain(), clearsigned(STATEMENT, packet))).toBe('bad-signature');
  });

  test('another address cannot use a bare packet', async () => {
    const judgement = await judge(ann.plain(), ann.statement(), {
      address: STRANGER,
      stored: true,
    });
    expect(judgement).toMatchObject({ verdict: 'bad-signature', onceGood: false });
  });

  test('a clock may be a day ahead, and no more', async () => {
    const near = await judge(ann.plain(), ann.statement({ at: day(101) }));
    expect(near).toMatchObject({
      verdict: 'verified',
      warnings: [{ type: 'clock-ahead', at: day(101) }],
    });
    const far = await judge(ann.plain(), ann.statement({ at: new Date(+day(101) + 1000) }));
    expect(far).toMatchObject({ verdict: 'bad-signature', reason: 'future' });
  });

  test.each([
    [{ signatureExpirationTime: DAY_SECONDS }, 'expired'],
    [{ at: day(-1) }, 'before-key'],
  ])('a signature with %o is bad', async (fields, reason) => {
    expect(await judge(ann.plain(), ann.statement(fields))).toMatchObject({
      verdict: 'bad-signature',
      reason,
    });
  });

  test('a signature with a critical notation makes no claim, and is not called changed', async () => {
    const rawNotations = [notation('terms@example.org', 'void', true)];
    expect(await judge(ann.plain(), ann.statement({ rawNotations }))).toMatchObject({
      verdict: 'unsupported',
      algorithm: 'notation terms@example.org',
      onceGood: false,
    });
  });
});

describe('the primary key', () => {
  test('it must be allowed to sign', async () => {
    const keyWith = (keyFlags: number[] | null) =>
      joined(ann.packet(), ann.userId(NAME, { keyFlags }));
    expect(await verdictOf(keyWith([1]))).toBe('wrong-key');
    expect(await verdictOf(keyWith(null))).toBe('unsupported');
  });

  test('an expiry is not lifted by an old, forged, unhashed or future signature', async () => {
    const expiring = { at: day(2), keyExpirationTime: 10 * DAY_SECONDS };
    const annsId = Buffer.from(ann.fingerprint.slice(-16), 'hex');
    const key = joined(
      ann.plain(),
      ann.certify(NAME, { ...expiring, unhashed: [[9, new Uint8Array(4)]] }),
      thief.certify(NAME, { at: day(3), unhashed: [[16, annsId]] }, ann),
      ann.certify(NAME, { at: day(200) }),
    );
    expect(await judge(key)).toMatchObject({ verdict: 'key-expired', at: day(10), onceGood: true });
  });

  test('an expiry on a direct signature counts', async () => {
    const direct = ann.sign(TYPE.key, { key: ann.secret }, { keyExpirationTime: DAY_SECONDS });
    const revoker = {
      at: day(3),
      revocationKeyClass: 0x80,
      revocationKeyAlgorithm: 22,
      revocationKeyFingerprint: new Uint8Array(20),
    };
    const later = ann.sign(TYPE.key, { key: ann.secret }, revoker);
    expect(await verdictOf(joined(ann.packet(), direct, later, ann.userId()))).toBe('key-expired');
    expect(await verdictOf(joined(ann.packet(), later, ann.userId()))).toBe('verified');
  });

  test('it warns from 90 days before the expiry', async () => {
    const until = (days: number) =>
      joined(ann.packet(), ann.userId(NAME, { keyExpirationTime: days * DAY_SECONDS }));
    expect((await judge(until(190))).warnings).toEqual([{ type: 'expires-soon', at: day(190) }]);
    expect((await judge(until(191))).warnings).toEqual([]);
    expect(await verdictOf(until(100))).toBe('key-expired');
  });

  test('a revocation counts wherever it stands, and whatever it carries', async () => {
    const [plain, revocation] = await Promise.all([ann.plain(), ann.revoke()]);
    const block = (bytes: Uint8Array) => armor('PUBLIC KEY BLOCK', bytes);
    const keys = [
      join(plain, revocation),
      join(plain, ann.packet(), revocation),
      block(revocation) + block(plain),
      joined(plain, thief.plain(), revocation),
      joined(plain, ann.revoke({ at: day(500) })),
      joined(plain, ann.revoke({ signatureExpirationTime: 1 })),
      joined(plain, ann.revoke({ rawNotations: [notation('a@example.org', 'b', true)] })),
      joined(plain, revocation, ann.certify(NAME, { at: day(50) })),
    ];
    for (const key of keys) expect(await verdictOf(key)).toBe('key-revoked');
    const keyserverKey = join(ann.packet(), revocation);
    expect(await verdictOf(plain, undefined, { copies: [keyserverKey] })).toBe('key-revoked');
  });

  test('a spoilt twin of a revocation does not push it out', async () => {
    const revocation = await ann.revoke();
    const twin = revocation.map((byte, index) => (index === 12 ? byte ^ 1 : byte));
    const keyserverKey = join(ann.packet(), revocation);
    expect(await verdictOf(joined(ann.plain(), twin))).toBe('verified');
    expect(await verdictOf(joined(ann.plain(), twin), undefined, { copies: [keyserverKey] })).toBe(
      'key-revoked',
    );
  });

  test('a revocation that is cut off is not overlooked', async () => {
    expect(await verdictOf((await joined(ann.plain(), ann.revoke())).slice(0, -5))).toBe(
      'unreadable',
    );
  });

  test('a keyserver’s reply for another key, or no key, changes nothing', async () => {
    for (const keyserverKey of [
      await joined(thief.plain(), thief.revoke()),
      '<html>',
      Uint8Array.of(0x99, 9),
    ]) {
      expect(await verdictOf(ann.plain(), undefined, { copies: [keyserverKey] })).toBe('verified');
    }
  });

  test('a revoked key lends no standing to a stranger', async () => {
    const signature = clearsigned(STATEMENT, await ann.statement());
    const judgement = await judge(joined(ann.plain(), ann.revoke()), signature, {
      address: STRANGER,
    });
    expect(judgement).toMatchObject({ verdict: 'wrong-address', onceGood: false });
  });

  test('version 5 is unsupported, as a key and as a signature', async () => {
    const asVersion5 = (packet: Uint8Array) =>
      packet.map((byte, index) => (index === 2 ? 5 : byte));
    expect(await verdictOf(ann.plain(), asVersion5(await ann.statement()))).toBe('unsupported');
    expect(await verdictOf(asVersion5(await ann.plain()))).toBe('unsupported');
  });
});

describe('user IDs and proofs', () => {
  const proofsIn = async (key: Promise<Uint8Array>) =>
    (await describeKeys(await key, NOW))[0]!.userIds.flatMap(({ proofs }) => proofs);

  test('only a live, self-signed user ID will do', async () => {
    const keys = [
      joined(ann.packet(), userIdPacket(NAME)),
      joined(ann.packet(), userIdPacket(NAME), thief.certify(NAME, {}, ann)),
      joined(ann.packet(), userIdPacket('Bob'), ann.certify(NAME)),
      joined(ann.packet(), ann.userId(NAME, { signatureExpirationTime: 5 })),
      joined(ann.plain(), ann.revokeUserId(NAME)),
      // OpenPGP.js drops a BOM before it verifies, which would bring the revoked name back.
      joined(ann.plain(), ann.revokeUserId(NAME), userIdPacket(`\ufeff${NAME}`), ann.certify(NAME)),
    ];
    for (const key of keys)
      expect(await judge(key)).toMatchObject({ verdict: 'no-user-id', stripped: false });
  });

  test('proofs come from the hashed area of the newest self-signature alone', async () => {
    const unhashed = Buffer.from('\x80\0\0\0\0\x0f\0\x03proof@thurin.idbad', 'latin1');
    const rawNotations = [
      proof('new'),
      notation('proof@ariadne.id', 'keyoxide'),
      notation('a@b.c', 'no'),
    ];
    const key = joined(
      ann.packet(),
      ann.userId(NAME, { rawNotations: [proof('old')] }),
      ann.certify(NAME, { at: day(2), rawNotations, unhashed: [[20, unhashed]] }),
      thief.certify(NAME, { at: day(3), rawNotations: [proof('foreign')] }, ann),
      ann.userId('Gone', { rawNotations: [proof('revoked')] }),
      ann.revokeUserId('Gone'),
    );
    expect(await proofsIn(key)).toEqual(['new', 'keyoxide']);
    const [facts] = await describeKeys(await key, NOW);
    expect(facts!.userIds.flatMap(({ proofNotations }) => proofNotations)).toEqual([
      { name: 'proof@thurin.id', value: 'new' },
      { name: 'proof@ariadne.id', value: 'keyoxide' },
    ]);
  });
});

describe('bytes from the chain', () => {
  const stored = { stored: true };

  test('the key must be one binary key, the claimed one', async () => {
    const plain = await ann.plain();
    const keys = [
      Buffer.from(armor('PUBLIC KEY BLOCK', plain)),
      joined(thief.plain(), plain),
      joined(plain, thief.plain()),
      join(plain, plain),
      join(plain, Uint8Array.of(10)),
      join(plain, Uint8Array.of(0x88, 2, 4, 0)),
    ];
    for (const key of keys) expect(await verdictOf(key, undefined, stored)).toBe('unreadable');
    const fingerprint = thief.fingerprint;
    expect(await verdictOf(plain, undefined, { ...stored, fingerprint })).toBe('wrong-key');
  });

  test('no damage is repaired', async () => {
    const packet = await ann.statement();
    const whole = clearsigned(STATEMENT, packet);
    expect(await verdictOf(ann.plain(), Buffer.from(whole), stored)).toBe('verified');
    const texts = [
      `\n${whole}`,
      `\ufeff${whole}`,
      whole.replaceAll('\n', ' '),
      whole.replace('\n\n', '\n'),
      whole.replace('I control', 'I\u00a0control'),
      clearsigned(STATEMENT, packet, 'Hash: SHA512'),
      clearsigned(STATEMENT, packet, 'Hash: SHA256\nComment: hello'),
    ];
    for (const text of texts) {
      expect(await verdictOf(ann.plain(), text)).toBe('verified');
      expect(await verdictOf(ann.plain(), Buffer.from(text), stored)).not.toBe('verified');
    }
  });
});

test('a paste with earlier tries is judged by the one that is right', async () => {
  const tries = ['other-address', 'ed25519', 'no-tty'].map((name) =>
    caseText(`signatures/${name}.txt`),
  );
  expect(await verdictOf(caseBytes('keys/ed25519.txt'), tries.join('$ '))).toBe('verified');
});
