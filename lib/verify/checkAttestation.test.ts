import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildAttestation, type AttestationFacts } from '@/lib/attestation/attestationFile';
import { armor } from '@/lib/packets/armor';
import { parseSettings } from '@/lib/settings/parseSettings';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { describeAttestation, describePublication } from './advice/describeAttestation';
import { checkAttestation, type AttestationReport } from './checkAttestation';
import { tools } from './tools';

/** Code that answers every call with ERC-1271's "valid". */
const AGREEABLE_WALLET = '0x631626ba7e60e01b60005260206000f3';
const [GOOD, FALSE, UNKNOWN] = [
  'Good attestation',
  'The attestation does not verify',
  'Could not check the wallet’s half',
];
const UNPUBLISHED = 'Not published on Signet sandbox';

const gpg = new Gpg();
let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

async function attestationBy(address: `0x${string}`) {
  const fingerprint = await gpg.newKey(`Ann <${address}@example.org>`);
  const key = await gpg.export(fingerprint);
  const armored = {
    signature: await gpg.clearsign(fingerprint, keyStatement(address)),
    key: armor('PUBLIC KEY BLOCK', key),
  };
  async function check(facts: Partial<AttestationFacts>, env = {}) {
    const settings = parseSettings({ ...sandbox.env, ...env });
    const { chainId } = settings.network;
    const file = buildAttestation({
      address,
      fingerprint,
      armored,
      chainId,
      createdAt: new Date(),
      walletSignature: null,
      ...facts,
    });
    const report = (await checkAttestation(JSON.stringify(file), {
      settings,
      tools,
      now: new Date(),
    })) as AttestationReport;
    return [describeAttestation(report).title, describePublication(report, settings.network).title];
  }
  return { check, payload: { fingerprint, key, signature: Buffer.from(armored.signature) } };
}

test('a plain wallet’s file holds until its key is revoked on the keyserver', async () => {
  const account = privateKeyToAccount(generatePrivateKey());
  const { check, payload } = await attestationBy(account.address);
  const walletSignature = await account.signMessage({
    message: walletStatement(payload.fingerprint),
  });
  expect(await check({ walletSignature })).toEqual([GOOD, UNPUBLISHED]);
  expect(
    (await check({ walletSignature: await account.signMessage({ message: 'Hello' }) }))[0],
  ).toBe(FALSE);
  await gpg.revoke(payload.fingerprint);
  await sandbox.services.keyserver.publish(await gpg.export(payload.fingerprint));
  expect((await check({ walletSignature }))[0]).toBe(FALSE);
});

test('a contract wallet’s file needs its own chain, and is shown as published', async () => {
  const owner = new Claimant(sandbox.chain.client);
  const { check, payload } = await attestationBy(owner.address);
  const walletSignature = `0x${'12'.repeat(130)}` as const;
  expect(await check({ walletSignature })).toEqual([FALSE, UNPUBLISHED]);
  await owner.attest(payload);
  await sandbox.chain.client.setCode({ address: owner.address, bytecode: AGREEABLE_WALLET });
  const published = 'Published on Signet sandbox: verified claim';
  expect(await check({ walletSignature })).toEqual([GOOD, published]);
  expect(await check({ walletSignature: '0x' })).toEqual([UNKNOWN, published]);
  expect((await check({ walletSignature, chainId: 1 }))[0]).toBe(UNKNOWN);
  expect(await check({ walletSignature }, { SIGNET_RPC_URLS: sandbox.servicesUrl })).toEqual([
    UNKNOWN,
    'Could not check whether it is published',
  ]);
});
