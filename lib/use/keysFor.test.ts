import { randomBytes, randomUUID } from 'node:crypto';
import * as openpgp from 'openpgp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Identity } from '@/lib/identity/identity';
import { lookUp } from '@/lib/identity/lookUp';
import { openPgp } from '@/lib/identity/openPgp';
import { personalSources } from '@/lib/identity/sources';
import { TAG } from '@/lib/packets/framing';
import { encryptStream } from '@/lib/pgp/encryptStream';
import { findParts } from '@/lib/pgp/findParts';
import { mergeKeys } from '@/lib/pgp/mergeKeys';
import { parseSettings } from '@/lib/settings/parseSettings';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { Crafted, day, DAY_SECONDS, joined, TYPE } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { adviceForRefusal, warningsFor } from './advice';
import { keysFor, type Use } from './keysFor';

const [ENCRYPT, LOG_IN] = [0x0c, 0x20];
const gpg = new Gpg();
let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

const stranger = () => new Claimant(sandbox.chain.client);
const identityOf = ({ address }: Claimant) =>
  lookUp({ kind: 'address', value: address }, personalSources(parseSettings(sandbox.env), openPgp));

async function claim(owner: Claimant, subkeys: (key: Crafted) => Promise<Uint8Array>[] = () => []) {
  const key = await Crafted.make();
  const bytes = await joined(key.plain(), ...subkeys(key));
  const signature = await key.statement({}, keyStatement(owner.address));
  await owner.attest({ fingerprint: key.fingerprint, key: bytes, signature });
  return key.fingerprint;
}

/** Each chosen key with its parts, and the warnings; or the refusal in words. */
async function answer(identity: Identity, use: Use, now = new Date()) {
  const found = await keysFor(identity, use, { findParts, now });
  if ('reason' in found) return Object.values(adviceForRefusal(found, identity)).join(' ');
  return {
    keys: found.keys.map(({ claim, parts }) => [claim, ...parts].map((each) => each.fingerprint)),
    warnings: warningsFor(found).map(({ cause }) => cause),
  };
}

describe('the choice of a key', () => {
  test('is the newest that serves, and for logins every one', async () => {
    const owner = stranger();
    const [cipher, first, second] = await Promise.all([
      Crafted.makeEncrypting(),
      Crafted.make(),
      Crafted.make(),
    ]);
    const old = await claim(owner, (key) => [
      key.subkeyFor(ENCRYPT, cipher),
      key.subkeyFor(LOG_IN, first),
    ]);
    const fresh = await claim(owner, (key) => [key.subkeyFor(LOG_IN, second)]);
    const identity = await identityOf(owner);
    const later = new Date(Date.now() + 8 * DAY_SECONDS * 1000);
    expect(await answer(identity, 'export', later)).toEqual({
      keys: [[fresh, fresh]],
      warnings: [`There is also a good claim on ${old}.`],
    });
    expect(await answer(identity, 'encrypt', later)).toEqual({
      keys: [[old, cipher.fingerprint]],
      warnings: [`There is also a good claim on ${fresh}.`],
    });
    expect(await answer(identity, 'authenticate', later)).toEqual({
      keys: [
        [fresh, second.fingerprint],
        [old, first.fingerprint],
      ],
      warnings: [],
    });
  });

  test('comes with a warning until the claim is 7 days old', async () => {
    const owner = stranger();
    await claim(owner);
    const identity = await identityOf(owner);
    const week = Number(identity.claims[0]!.createdAt) + 7 * DAY_SECONDS * 1000;
    expect(await answer(identity, 'export', new Date(week - 1))).toMatchObject({
      warnings: ['The claim is under 7 days old.'],
    });
    expect(await answer(identity, 'export', new Date(week))).toMatchObject({ warnings: [] });
  });

  // Two keys with one ID take days to make, so an owner's two keys stand in for them.
  test('is refused for a key ID that two claimed keys have, though one claim has ended', async () => {
    const owner = stranger();
    const both = [await claim(owner), await claim(owner)];
    const byKeyId = async (): Promise<Identity> => ({
      ...(await identityOf(owner)),
      query: { kind: 'key-id', value: both[0]!.slice(-16) },
    });
    const refusal = `Several claimed keys have this key ID: ${both.join(', ')}.`;
    expect(await answer(await byKeyId(), 'export')).toContain(refusal);
    await owner.revoke(0, 'retired');
    expect(await answer(await byKeyId(), 'authenticate')).toContain(refusal);
  });

  test('is not spoilt by a forged claim with the same key ID', async () => {
    const fingerprint = await claim(stranger());
    const junk = Uint8Array.of(0x88, 1, 0);
    const value = fingerprint.slice(-16);
    await stranger().attest({
      fingerprint: value.padStart(40, 'A'),
      key: await (await Crafted.make()).plain(),
      signature: junk,
    });
    const sources = personalSources(parseSettings(sandbox.env), openPgp);
    const identity = await lookUp({ kind: 'key-id', value }, sources);
    expect(identity.claims).toHaveLength(2);
    expect(await answer(identity, 'export')).toMatchObject({ keys: [[fingerprint, fingerprint]] });
  });
});

describe.each([
  ['encrypt', ENCRYPT, Crafted.makeEncrypting, Crafted.make],
  ['authenticate', LOG_IN, Crafted.make, Crafted.makeEncrypting],
] as const)('a subkey to %s', (use, flag, make, makeWrongKind) => {
  const expired = { keyExpirationTime: DAY_SECONDS };
  const revoked = (key: Crafted, subkey: Crafted) =>
    joined(key.subkeyFor(flag, subkey), key.bind(subkey, { at: day(3) }, TYPE.subkeyRevocation));

  test.each<[string, RegExp, (key: Crafted) => Promise<Uint8Array>]>([
    [
      'has no such flag',
      /has no \w+ subkey that is published\. Ask its holder to add/,
      async (key) => key.subkeyFor(0, await make()),
    ],
    [
      'has expired',
      /expired on 2025-01-02\. Ask its holder to renew/,
      async (key) => key.subkeyFor(flag, await make(), expired),
    ],
    ['is revoked', /is revoked\. Ask its holder to add/, async (key) => revoked(key, await make())],
    [
      'is of the wrong kind',
      /25519, which is too weak or too unusual/,
      async (key) => key.subkeyFor(flag, await makeWrongKind()),
    ],
    [
      'another key has bound',
      /has no \w+ subkey/,
      async () => (await Crafted.make()).subkeyFor(flag, await make()),
    ],
    [
      'has since lost its flag',
      /has no \w+ subkey/,
      async (key) => {
        const subkey = await make();
        return joined(key.subkeyFor(flag, subkey), key.bind(subkey, { keyFlags: [0], at: day(2) }));
      },
    ],
  ])('is refused when it %s', async (_, words, subkey) => {
    const owner = stranger();
    await claim(owner, (key) => [subkey(key)]);
    expect(await answer(await identityOf(owner), use)).toMatch(words);
  });

  test('gives way to another once the keyserver alone says that it is revoked', async () => {
    const [owner, kept, lost] = [stranger(), await make(), await make()];
    let revocation!: Promise<Uint8Array>;
    const fingerprint = await claim(owner, (key) => {
      revocation = joined(key.plain(), lost.packet(TAG.publicSubkey), revoked(key, lost));
      return [key.subkeyFor(flag, kept), key.subkeyFor(flag, lost)];
    });
    expect(await answer(await identityOf(owner), use)).toMatchObject({
      keys: [[fingerprint, lost.fingerprint, kept.fingerprint]],
    });
    await sandbox.services.keyserver.publish(await revocation);
    expect(await answer(await identityOf(owner), use)).toMatchObject({
      keys: [[fingerprint, kept.fingerprint]],
    });
  });
});

describe('keys that gpg made', () => {
  async function withSubkey(algorithm: string, usage: string) {
    const fingerprint = await gpg.newKey(randomUUID(), { algorithm: 'ed25519' });
    await gpg.run(['--quick-add-key', fingerprint, algorithm, usage]);
    return merged(fingerprint, await gpg.export(fingerprint));
  }
  const merged = async (fingerprint: string, bytes: Uint8Array) =>
    (await mergeKeys(fingerprint, [bytes], new Date()))!;

  async function encrypted(
    key: Awaited<ReturnType<typeof merged>>,
    data: Uint8Array,
    armor = false,
  ) {
    const found = await findParts(key, 'encrypt', new Date());
    if ('lack' in found) throw new Error(found.lack.reason);
    const recipient = { key, part: found.parts[0].fingerprint };
    const stream = new Blob([new Uint8Array(data)]).stream();
    const output = await encryptStream(recipient, stream, { armor, now: new Date() });
    return new Uint8Array(await new Response(output).arrayBuffer());
  }

  test.each(['ed25519', 'rsa2048', 'nistp256/ecdsa', 'nistp384/ecdsa', 'nistp521/ecdsa'])(
    'an SSH line for %s is gpg’s, but for the comment',
    async (algorithm) => {
      const key = await withSubkey(algorithm, 'auth');
      const { text } = await gpg.run(['--export-ssh-key', key.facts.fingerprint]);
      expect(await findParts(key, 'authenticate', new Date())).toMatchObject({
        parts: [{ ssh: text.replace(/ openpgp:0x\w+\n$/, '') }],
      });
    },
  );

  test('a primary key may log in and be encrypted to', async () => {
    const fingerprint = await gpg.newKey('Alone', {
      algorithm: 'rsa2048',
      usage: 'sign,encr,auth',
    });
    const key = await merged(fingerprint, await gpg.export(fingerprint));
    const { text } = await gpg.run(['--export-ssh-key', fingerprint]);
    expect(await findParts(key, 'authenticate', new Date())).toEqual({
      parts: [{ fingerprint, ssh: text.replace(/ openpgp:0x\w+\n$/, '') }],
    });
    expect((await gpg.run(['--decrypt'], await encrypted(key, Buffer.from('Hi')))).text).toBe('Hi');
  });

  test.each([
    'cv25519',
    'rsa2048',
    'nistp256',
    'nistp384',
    'nistp521',
    'brainpoolP256r1',
    'secp256k1',
  ])('gpg decrypts what is encrypted to %s', async (algorithm) => {
    const data = randomBytes(1000);
    const message = await encrypted(await withSubkey(algorithm, 'encr'), data);
    expect((await gpg.run(['--decrypt'], message)).stdout).toEqual(data);
  });

  test('gpg decrypts data of any length, armored or not', async () => {
    const key = await withSubkey('cv25519', 'encrypt');
    for (const length of [0, 1, 505, 506, 507, 511, 512, 65_536, 200_001]) {
      const data = randomBytes(length);
      for (const armor of [false, true]) {
        const { stdout } = await gpg.run(['--decrypt'], await encrypted(key, data, armor));
        expect(stdout.equals(data), `${length} bytes`).toBe(true);
      }
    }
  });

  test.each([
    ['rsa1024', 'encr', 'RSA 1024'],
    ['elg1024', 'encr', 'ElGamal 1024'],
    ['rsa1024', 'auth', 'RSA 1024'],
    ['brainpoolP256r1/ecdsa', 'auth', 'Brainpool P-256'],
  ])('%s is not used to %s', async (name, flag, algorithm) => {
    const usage = flag === 'auth' ? 'authenticate' : 'encrypt';
    expect(await findParts(await withSubkey(name, flag), usage, new Date())).toEqual({
      lack: { reason: 'unsupported', algorithm },
    });
  });

  test('nor is a key that has run out since it was looked up', async () => {
    const key = await withSubkey('cv25519', 'encrypt');
    expect(await findParts(key, 'encrypt', new Date('2100-01-01'))).toEqual({
      lack: { reason: 'expired', at: key.facts.expiresAt },
    });
  });

  test.each([4, 6])(
    'a version %i key that asks for AEAD gets what its programs read',
    async (version) => {
      const config = { aeadProtect: true, v6Keys: version === 6 };
      const type = version === 6 ? 'curve25519' : 'ecc';
      const { privateKey } = await openpgp.generateKey({
        userIDs: { name: 'New' },
        type,
        config,
        format: 'object',
      });
      const key = await merged(
        privateKey.getFingerprint().toUpperCase(),
        privateKey.toPublic().write(),
      );
      const binaryMessage = await encrypted(key, Buffer.from('Hi'));
      const message = await openpgp.readMessage({ binaryMessage });
      expect(message.packets.at(-1)).toMatchObject({ version: version === 6 ? 2 : 1 });
      expect((await openpgp.decrypt({ message, decryptionKeys: privateKey })).data).toBe('Hi');
    },
  );
});
