import * as openpgp from 'openpgp';
import { afterAll, describe, expect, test } from 'vitest';
import { packetsOf, TAG, writePacket } from '@/lib/packets/framing';
import { REVOKE_ANSWERS } from '@/test/answerGpg';
import { Crafted, day, join, joined, NOW, TYPE } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { checkKey } from './checkKey';
import { describeKeys } from './describeKeys';
import { mergeKeys } from './mergeKeys';
import { readCertificates } from './readCertificates';
import { trimKey } from './trimKey';

const gpg = new Gpg();
afterAll(() => gpg.dispose());

const ALGORITHMS = [
  ...['ed25519', 'rsa2048', 'dsa2048', 'secp256k1'],
  ...['nistp256', 'nistp384', 'nistp521', 'brainpoolP256r1', 'brainpoolP384r1', 'brainpoolP512r1'],
];
const HASHES = ['MD5', 'SHA1', 'RIPEMD160', 'SHA224', 'SHA256', 'SHA384', 'SHA512'];

const factsOf = async (key: Uint8Array) => (await describeKeys(key, new Date()))[0]!;
const spoilt = (packet: Uint8Array) => packet.with(-1, packet.at(-1)! ^ 1);

describe('a revocation by real gpg', () => {
  test.each(ALGORITHMS)(
    'of a %s key counts with each hash, and a spoilt one never',
    async (algorithm) => {
      const fingerprint = await gpg.newKey(`${algorithm} <a@example.org>`, { algorithm });
      const key = await gpg.export(fingerprint);
      const used: string[] = [];
      for (const hash of HASHES) {
        const options = [
          '--allow-weak-digest-algos',
          '--cert-digest-algo',
          hash,
          '--command-fd',
          '0',
        ];
        const answers = `${REVOKE_ANSWERS.join('\n')}\n`;
        const made = await gpg.spawn('gpg', [...options, '--gen-revoke', fingerprint], answers);
        // gpg refuses a hash that is shorter than an ECDSA or DSA key needs.
        if (made.status !== 0) continue;
        used.push(hash);
        const { data } = await openpgp.unarmor(made.text);
        const revocation = data as unknown as Uint8Array;
        expect(await factsOf(join(key, revocation)), hash).toMatchObject({ revoked: true });
        const { revoked, mayBeRevoked } = await factsOf(join(key, spoilt(revocation)));
        expect([revoked, mayBeRevoked], hash).toEqual([false, undefined]);
      }
      expect(used).toContain('SHA512');
      if (['ed25519', 'rsa2048'].includes(algorithm)) expect(used).toContain('SHA1');
    },
  );

  test('of a user ID or a subkey counts over SHA-1 too', async () => {
    const fingerprint = await gpg.newKey('Kept <kept@example.org>');
    await gpg.run(['--quick-add-uid', fingerprint, 'Gone']);
    const sha1 = ['--cert-digest-algo', 'SHA1'];
    await gpg.run([...sha1, '--quick-revoke-uid', fingerprint, 'Gone']);
    const edit = [
      ...sha1,
      '--command-fd',
      '0',
      '--edit-key',
      fingerprint,
      'key 1',
      'revkey',
      'save',
    ];
    await gpg.spawn('gpg', edit, `${REVOKE_ANSWERS.join('\n')}\n`);
    const { userIds, subkeys } = await factsOf(await gpg.export(fingerprint));
    expect(userIds.filter(({ revoked }) => revoked).map(({ text }) => text)).toEqual(['Gone']);
    expect(subkeys).toMatchObject([{ revoked: true }]);
  });
});

test('a revocation that names no issuer counts', async () => {
  const ann = await Crafted.make();
  const created = Uint8Array.of(5, 2, 0x67, 0x80, 0, 0);
  const nameless = ann.revoke({ writeHashedSubPackets: () => Uint8Array.of(0, 6, ...created) });
  expect(await factsOf(await joined(ann.plain(), nameless))).toMatchObject({ revoked: true });
});

test('a revocation that cannot be checked survives merging and trimming', async () => {
  const ann = await Crafted.make();
  const [{ body }] = [...packetsOf(await ann.revoke())] as [{ body: Uint8Array }];
  const { fingerprint } = ann;
  for (const odd of [body.with(3, 110), body.with(0, 5)]) {
    const copies = [await joined(ann.plain(), writePacket(TAG.signature, odd, 4))];
    const merged = await mergeKeys(fingerprint, copies, NOW);
    const trimmed = await trimKey({ fingerprint, copies, now: NOW });
    for (const { bytes } of [merged!, trimmed!]) {
      expect(await factsOf(bytes)).toMatchObject({ revoked: false, mayBeRevoked: true });
    }
  }
});

test('designations are matched with foreign revocations in linear work', async () => {
  const [ann, eve] = [await Crafted.make(), await Crafted.make()];
  const data = { key: ann.secret };
  const revokerKey = new Uint8Array(20).fill(0xab);
  const naming = {
    revocationKeyClass: 0x80,
    revocationKeyAlgorithm: 22,
    revocationKeyFingerprint: revokerKey,
  };
  const designation = Buffer.from(await ann.sign(TYPE.key, data, naming));
  const revocation = await eve.sign(TYPE.keyRevocation, data, { at: day(5) });
  const count = 300;
  const flood = Array.from({ length: count }, (_, number) => {
    const unverified = Buffer.from(designation);
    unverified.writeUInt32BE(number, designation.indexOf(revokerKey));
    return join(unverified, revocation);
  });
  const { certificates } = await readCertificates(
    await joined(ann.packet(), ...flood, ann.userId()),
  );
  const certificate = certificates[0]!;
  let looks = 0;
  certificate.foreignRevocations = certificate.foreignRevocations.map(
    (each) => new Proxy(each, { get: (target, name) => (looks++, Reflect.get(target, name)) }),
  );
  expect(certificate.foreignRevocations).toHaveLength(count);
  expect(await checkKey(certificate, NOW)).toMatchObject({ designated: [] });
  expect(looks).toBeLessThan(4 * count);
});
