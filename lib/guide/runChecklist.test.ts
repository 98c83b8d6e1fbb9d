import { afterAll, beforeAll, expect, test } from 'vitest';
import { proofToken } from '@/lib/proofs/provider';
import { parseSettings } from '@/lib/settings/parseSettings';
import { tools } from '@/lib/verify/tools';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { runChecklist } from './runChecklist';

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

async function checksOf({ fingerprint }: SampleKey) {
  const settings = parseSettings(sandbox.env);
  const checks = await runChecklist({ fingerprint, settings, pgp: tools, now: new Date() });
  return Object.fromEntries(checks.map((check) => [check.id, check]));
}

async function provenKey(domain: string) {
  const owner = new Claimant(sandbox.chain.client);
  const key = await SampleKey.create('Test', `test@${domain}`);
  const bare = await key.payloadFor(owner.address);
  await key.setProofs([
    sandbox.proofs.dns.setName(domain, { txt: [[proofToken(key.fingerprint)]] }),
  ]);
  await owner.attest(await key.payloadFor(owner.address));
  return { owner, key, bare };
}

test('a proof that only an ended claim stores is not ticked, since Scry does not show it', async () => {
  const { owner, key, bare } = await provenKey('ended.example');
  expect((await checksOf(key)).proofs).toMatchObject({ status: 'ok' });
  await owner.reattest(0, bare);
  expect(await checksOf(key)).toMatchObject({
    claim: { status: 'ok' },
    proofs: { status: 'todo' },
  });
});

test('a key marked compromised gets no tick, and nobody is led to pay for a claim on it', async () => {
  const { owner, key } = await provenKey('stolen.example');
  await sandbox.services.keyserver.publish(key.publicKey);
  await owner.revoke(0, 'compromised');
  const checks = await checksOf(key);
  expect(checks).toMatchObject({
    key: { status: 'todo', commands: [{ sh: expect.stringContaining('--quick-gen-key') }] },
    claim: { status: 'todo', message: expect.stringContaining('new key') },
    proofs: { status: 'todo' },
  });
  expect(checks.claim?.page).toBeUndefined();
});

test('two owners are named in the plural', async () => {
  const [{ key }, second] = [await provenKey('two.example'), new Claimant(sandbox.chain.client)];
  await second.attest(await key.payloadFor(second.address));
  expect((await checksOf(key)).claim?.message).toContain('each have a verified claim');
});
