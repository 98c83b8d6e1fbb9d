import { bytesToHex } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { buildAttestation } from '@/lib/attestation/attestationFile';
import { openPgp } from '@/lib/identity/openPgp';
import { armor } from '@/lib/packets/armor';
import { packetsOf } from '@/lib/packets/framing';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { trimKey } from '@/lib/pgp/trimKey';
import { planUpdate } from '@/lib/publish/planUpdate';
import { preparePayload } from '@/lib/publish/preparePayload';
import { createChainClient } from '@/lib/registry/createChainClient';
import { badgeOf } from '@/lib/server/badgeOf';
import { parseSettings } from '@/lib/settings/parseSettings';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { describeAttestation } from '@/lib/verify/advice/describeAttestation';
import { describeSignature } from '@/lib/verify/advice/describeSignature';
import type { AttestationReport } from '@/lib/verify/checkAttestation';
import { tools } from '@/lib/verify/tools';
import { verifyPaste, type SignedReport } from '@/lib/verify/verifyPaste';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { Claimant } from '@/sandbox/samples/Claimant';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { REVOKE_ANSWERS } from '@/test/answerGpg';
import { Crafted, day, join, joined, TYPE } from '@/test/craft';
import { Gpg } from '@/test/gpg';
import { describeClaim } from './advice';
import { toIdentityJson } from './identityJson';
import { lookUp } from './lookUp';
import { readKey } from './readKey';
import { startReading } from './sources';

const gpg = new Gpg();
let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

const pgp = { ...openPgp, preparePayload, trimKey };
const sources = () => ({
  client: createChainClient(sandbox.chain),
  keyserverUrl: sandbox.servicesUrl,
  pgp,
});
const find = (value: string) => lookUp({ kind: 'fingerprint', value }, sources());
const newKey = () => gpg.newKey(`Key <${crypto.randomUUID()}@example.org>`);
const upload = (key: Uint8Array) => sandbox.services.keyserver.upload(key);
const spoilt = (packet: Uint8Array) =>
  packet.map((byte, at) => (at === packet.length - 1 ? byte ^ 1 : byte));
const answering = (args: string[], answers: string[]) =>
  gpg.spawn('gpg', ['--command-fd', '0', ...args], `${answers.join('\n')}\n`);

/** A served key that names a revoker, and that revoker's revocation of it, which nobody has seen. */
async function keyWithRevoker(addRevoker = 'addrevoker') {
  const [fingerprint, revoker] = [await newKey(), await newKey()];
  await answering(['--edit-key', fingerprint, addRevoker, 'save'], [revoker, 'y']);
  const owner = new Claimant(sandbox.chain.client);
  const message = await gpg.clearsign(fingerprint, keyStatement(owner.address));
  const payload = {
    fingerprint,
    signature: Buffer.from(message),
    key: await gpg.export(fingerprint),
  };
  await sandbox.services.keyserver.publish(payload.key);
  const { stdout: armored } = await answering(['--desig-revoke', fingerprint], REVOKE_ANSWERS);
  const { stdout: revocation } = await gpg.run(['--dearmor'], armored);
  const [, packet] = packetsOf(revocation);
  const forged = spoilt(revocation.subarray(packet!.start, packet!.end));
  return { ...payload, payload, message, owner, revoker, revocation, forged };
}

async function claimedKey(addRevoker?: string) {
  const made = await keyWithRevoker(addRevoker);
  await made.owner.attest(made.payload);
  return made;
}

type Claimed = Awaited<ReturnType<typeof claimedKey>>;

/** What Scry, the badge, the JSON and /verify say. */
async function shown({ fingerprint, message }: Claimed) {
  const identity = await find(fingerprint);
  const { verified, mayBeRevoked } = toIdentityJson('', identity).claims[0]!;
  const context = { settings: parseSettings(sandbox.env), tools, now: new Date() };
  const { signatures } = (await verifyPaste({ paste: message }, context)) as SignedReport;
  const { tone } = describeSignature(signatures[0]!, 'message');
  return [
    describeClaim(identity.claims[0]!).title,
    badgeOf(identity).tone,
    verified,
    mayBeRevoked,
    tone,
  ];
}

const GOOD = ['Verified claim', 'green', true, false, 'ok'];
const DOUBTFUL = ['Key may be revoked', 'amber', false, true, 'warn'];
const REVOKED = ['Key revoked', 'red', false, false, 'error'];

async function asTheWizardSees({ fingerprint, owner, signature, key }: Claimed) {
  const now = new Date();
  const known = await readKey(startReading(sources(), now), fingerprint);
  const request = { address: owner.address, fingerprint, signature, key, known, now };
  return { prepared: await preparePayload(request), known, now };
}

test.each(['addrevoker', 'addrevoker sensitive'])(
  'after %s, its revocation is a doubt until the revoker’s key is served, and then ends the claim',
  async (addRevoker) => {
    const claimed = await claimedKey(addRevoker);
    expect(await shown(claimed)).toEqual(GOOD);
    await upload(claimed.revocation);
    expect(await shown(claimed)).toEqual(DOUBTFUL);
    expect((await asTheWizardSees(claimed)).prepared).toMatchObject({
      judgement: { key: { mayBeRevokedBy: [claimed.revoker] } },
    });
    await upload(await gpg.export(claimed.revoker));
    expect(await shown(claimed)).toEqual(REVOKED);
    expect((await asTheWizardSees(claimed)).prepared).toMatchObject({
      ok: false,
      judgement: { verdict: 'key-revoked', reason: 'compromised', by: claimed.revoker },
    });
  },
);

test('a key with no claim gets the same doubt, and the same end, on /verify and in a write', async () => {
  const made = await keyWithRevoker();
  const { fingerprint, message, owner, signature, key } = made;
  const wallet = privateKeyToAccount(generatePrivateKey());
  const walletSignature = await wallet.signMessage({ message: walletStatement(fingerprint) });
  const armored = {
    signature: await gpg.clearsign(fingerprint, keyStatement(wallet.address)),
    key: armor('PUBLIC KEY BLOCK', key),
  };
  const file = buildAttestation({
    address: wallet.address,
    chainId: 1,
    fingerprint,
    walletSignature,
    armored,
    createdAt: new Date(),
  });
  const write = {
    kind: 'attest',
    owner: owner.address,
    index: 0,
    fingerprint,
    signature: bytesToHex(signature),
    key: bytesToHex(key),
  } as const;
  async function tones() {
    const context = { settings: parseSettings(sandbox.env), tools, now: new Date() };
    const signed = (await verifyPaste({ paste: message }, context)) as SignedReport;
    const attested = (await verifyPaste(
      { paste: JSON.stringify(file) },
      context,
    )) as AttestationReport;
    return [
      describeSignature(signed.signatures[0]!, 'message').tone,
      describeAttestation(attested).tone,
    ];
  }

  expect(await tones()).toEqual(['ok', 'ok']);
  await upload(made.revocation);
  expect(await tones()).toEqual(['warn', 'warn']);
  expect(await judgeWrite(sources(), write, new Date())).toMatchObject({
    doubts: [{ type: 'may-be-revoked', by: made.revoker }],
  });
  await upload(await gpg.export(made.revoker));
  expect(await tones()).toEqual(['error', 'error']);
  expect((await judgeWrite(sources(), write, new Date())).refusal).toMatchObject({
    judgement: { verdict: 'key-revoked' },
  });
});

test('a forgery in the revoker’s name in a forger’s claim casts no doubt, nor hides the true one', async () => {
  const claimed = await claimedKey();
  const forger = new Claimant(sandbox.chain.client);
  await forger.attest({ ...claimed.payload, key: join(claimed.key, claimed.forged) });
  expect(await shown(claimed)).toEqual(GOOD);
  await upload(await gpg.export(claimed.revoker));
  expect(await shown(claimed)).toEqual(GOOD);
  await upload(claimed.revocation);
  expect(await shown(claimed)).toEqual(REVOKED);
});

test('a true revocation by a key that was not named, or was named by a stranger, is nothing', async () => {
  const [ann, eve] = [await Crafted.make(), await Crafted.make()];
  const naming = {
    revocationKeyClass: 0x80,
    revocationKeyAlgorithm: 22,
    revocationKeyFingerprint: eve.secret.getFingerprintBytes(),
  };
  const revocation = await eve.sign(TYPE.keyRevocation, { key: ann.secret });
  const factsWith = async (designation: Uint8Array) =>
    (
      await describeKeys(
        await joined(ann.packet(), revocation, designation, ann.userId(), eve.plain()),
        day(9),
      )
    )[0]!;
  const named = await ann.sign(TYPE.key, { key: ann.secret }, naming);
  expect((await factsWith(named)).revocation?.by).toBe(eve.fingerprint);
  for (const designation of [
    new Uint8Array(),
    spoilt(named),
    await eve.sign(TYPE.key, { key: ann.secret }, naming),
  ]) {
    const { revoked, mayBeRevokedBy } = await factsWith(designation);
    expect([revoked, mayBeRevokedBy]).toEqual([false, undefined]);
  }
});

test('the revocation stops a write, can itself be stored, and reaches gpg in the merged key', async () => {
  const claimed = await claimedKey();
  const { fingerprint, signature, key, owner } = claimed;
  await upload(claimed.revocation);
  await upload(await gpg.export(claimed.revoker));
  const { known, now } = await asTheWizardSees(claimed);
  const claim = { owner: owner.address, index: 0, fingerprint };
  const stale = {
    kind: 'updateKey',
    ...claim,
    signature: bytesToHex(signature),
    key: bytesToHex(key),
  } as const;
  expect((await judgeWrite(sources(), stale, now)).refusal).toMatchObject({
    judgement: { verdict: 'key-revoked', by: claimed.revoker },
  });
  const plan = await planUpdate(pgp, {
    claim: { ...claim, createdAt: now, stored: { signature, key } },
    pasted: '',
    known,
    now,
  });
  if (!plan.ok || !plan.write) expect.fail('There is no update');
  expect(await judgeWrite(sources(), plan.write, now)).toEqual({ doubts: [] });

  const reader = new Gpg();
  onTestFinished(() => reader.dispose());
  await reader.run(['--import'], await gpg.export(claimed.revoker));
  await reader.run(['--import'], (await find(fingerprint)).claims[0]!.details!.merged!.armored);
  expect(await reader.shell(`gpg --with-colons --list-keys ${fingerprint}`)).toMatch(/^pub:r:/m);
});

test('a subkey’s revocation in one claim ends another that it signed', async () => {
  const [key, subkey] = [await Crafted.make(), await Crafted.make()];
  const [owner, thief] = [new Claimant(sandbox.chain.client), new Claimant(sandbox.chain.client)];
  const { fingerprint } = key;
  const old = await joined(key.plain(), key.signingSubkey(subkey));
  const revoked = join(old, await key.bind(subkey, { at: day(3) }, TYPE.subkeyRevocation));
  await owner.attest({
    fingerprint,
    key: revoked,
    signature: await key.statement({}, keyStatement(owner.address)),
  });
  await thief.attest({
    fingerprint,
    key: old,
    signature: await subkey.statement({}, keyStatement(thief.address)),
  });
  expect((await find(fingerprint)).claims.map(({ status }) => status)).toEqual(['good', 'ended']);
});
