import { readKey } from 'openpgp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPgp } from '@/lib/identity/openPgp';
import { parseSettings } from '@/lib/settings/parseSettings';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { checkProofs } from './checkProofs';
import { lookUp } from './lookUp';
import { parseQuery } from './parseQuery';
import { personalSources } from './sources';

const gpg = new Gpg();
let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox();
});
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

const NOTATION = 'proof@thurin.id=dns:alice.example';
const hoursAgo = (hours: number) => [
  '--faked-system-time',
  `${Math.floor(Date.now() / 1000) - hours * 3600}!`,
];
let keys = 0;
const newKey = () => gpg.newKey(`Key <${keys++}@example.org>`, { options: hoursAgo(3) });
const edit = (key: string, commands: string[], hours = 2) =>
  gpg.run([...hoursAgo(hours), '--command-fd', '0', '--edit-key', key, ...commands, 'save'], 'y\n');

async function claim(fingerprint: string, key: Uint8Array) {
  const owner = new Claimant(sandbox.chain.client);
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  await owner.attest({ fingerprint, key, signature });
  return owner;
}

async function find(query: string) {
  const settings = parseSettings(sandbox.env);
  const sources = personalSources(settings, openPgp);
  return (
    await checkProofs(await lookUp(parseQuery(query), sources), { ...settings, pgp: sources.pgp })
  ).claims;
}

/** Claims the key as given, while the domain does point back at it, and gives the proofs shown. */
async function proofsShown(fingerprint: string, key: Uint8Array) {
  sandbox.proofs.dns.setName('alice.example', { txt: [[`openpgp4fpr:${fingerprint}`]] });
  await claim(fingerprint, key);
  const [found] = await find(fingerprint);
  expect(found!.status).toBe('good');
  return found!.details!.proofs.map(({ checked }) => checked?.status);
}

test.each([NOTATION, NOTATION.replace('thurin', 'ariadne')])('%s counts', async (notation) => {
  const key = await newKey();
  await edit(key, [`notation ${notation}`]);
  expect(await proofsShown(key, await gpg.export(key))).toEqual(['verified']);
});

test('a notation on an old self-signature does not count', async () => {
  const key = await newKey();
  await edit(key, [`notation ${NOTATION}`]);
  const old = await gpg.export(key);
  await edit(key, [`notation -${NOTATION}`], 1);
  await sandbox.services.keyserver.publish(await gpg.export(key));
  expect(await proofsShown(key, old)).toEqual([]);
});

test('a notation on a self-signature that does not verify does not count', async () => {
  const key = await newKey();
  const genuine = await readKey({ binaryKey: await gpg.export(key) });
  await edit(key, [`notation ${NOTATION.replace('alice', 'other')}`]);
  const altered = await gpg.export(key);
  altered.write('alice', altered.indexOf('other.example'));
  const [forged] = (await readKey({ binaryKey: altered })).users[0]!.selfCertifications;
  genuine.users[0]!.selfCertifications.push(forged!);
  expect(Buffer.from(genuine.write()).includes('alice.example')).toBe(true);
  expect(await proofsShown(key, genuine.write())).toEqual([]);
});

test("a notation on a third party's signature does not count", async () => {
  const [key, other] = [await newKey(), await newKey()];
  await gpg.run(['-u', other, '--cert-notation', NOTATION, '--quick-sign-key', key]);
  const bytes = await gpg.export(key);
  expect(bytes.includes('alice.example')).toBe(true);
  expect(await proofsShown(key, bytes)).toEqual([]);
});

test('a notation in the unhashed area does not count', async () => {
  const fingerprint = await newKey();
  const key = await readKey({ binaryKey: await gpg.export(fingerprint) });
  const [name = '', value = ''] = NOTATION.split('=');
  const header = Uint8Array.of(0x80, 0, 0, 0, 0, name.length, 0, value.length);
  const body = Buffer.concat([header, Buffer.from(name + value)]);
  key.users[0]!.selfCertifications[0]!.unhashedSubpackets.push({ type: 20, critical: false, body });
  expect(Buffer.from(key.write()).includes('alice.example')).toBe(true);
  expect(await proofsShown(fingerprint, key.write())).toEqual([]);
});

test('a notation on a revoked user ID does not count', async () => {
  const key = await newKey();
  await edit(key, [`notation ${NOTATION}`]);
  const [first] = (await readKey({ binaryKey: await gpg.export(key) })).getUserIDs();
  await gpg.run(['--quick-add-uid', key, 'Another Name']);
  await gpg.run(['--quick-revoke-uid', key, first!]);
  const bytes = await gpg.export(key);
  expect(bytes.includes('alice.example')).toBe(true);
  expect(await proofsShown(key, bytes)).toEqual([]);
});

test("a thief cannot void the owner's mark by taking signing away from the primary key", async () => {
  const key = await newKey();
  const owner = await claim(key, await gpg.export(key));
  await owner.revoke(0, 'compromised');
  await gpg.run(['--quick-add-key', key, 'ed25519', 'sign']);
  await gpg.run(['--command-fd', '0', '--edit-key', key, 'change-usage', 'save'], 'S\nQ\n');
  await sandbox.services.keyserver.publish(await gpg.export(key));
  const thief = await claim(key, await gpg.export(key));
  expect((await find(owner.address))[0]!.judgement.verdict).toBe('wrong-key');
  expect(await find(thief.address)).toMatchObject([
    {
      judgement: { verdict: 'verified' },
      status: 'doubtful',
      doubts: [{ type: 'marked', by: owner.address }],
    },
  ]);
});
