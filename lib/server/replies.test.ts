import { randomUUID } from 'node:crypto';
import { generateKey, createMessage, readKeys, sign } from 'openpgp';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { identityJsonSchema } from '@/lib/identity/identityJson';
import { joinBytes } from '@/lib/packets/bytes';
import { TAG, writePacket } from '@/lib/packets/framing';
import { parseServerSettings } from '@/lib/settings/parseSettings';
import { keyStatement } from '@/lib/text/statements';
import { Claimant, type Payload } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { listen } from '@/sandbox/services/listen';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { relayNode } from '@/test/relayNode';
import { createFind } from './createFind';
import { badgeReply, hkpReply, identityReply } from './replies';
import { SharedLookups } from './SharedLookups';

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox();
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => sandbox.stop());

function newServer(env = {}, log: string[] = []) {
  const settings = parseServerSettings({ ...sandbox.env, ...env });
  return new SharedLookups(createFind(settings, (line) => log.push(line)));
}
const hkp = (search: string, op = 'get', server = newServer()) =>
  hkpReply(server, new URLSearchParams({ op, search }));

/** What the three routes say: the API's status, the badge's words, and HKP's keys or status. */
async function routesOn(query: string, server = newServer()) {
  const served = await hkp(query, 'index', server);
  const svg = await (await badgeReply(server, query)).text();
  const badge = /<title>.*: (.*)<\/title>/.exec(svg)![1];
  expect(svg.includes('#1a7f37')).toBe(badge === 'verified');
  const rows = (await served.text()).matchAll(/^pub:(\w+):.*:(\w*)$/gm);
  const keys = [...rows].map(([, fingerprint, flags]) => `${fingerprint} ${flags}`.trim());
  return [(await identityReply(server, query)).status, badge, served.ok ? keys : served.status];
}

const stranger = () => new Claimant(sandbox.chain.client);
const publish = (key: SampleKey) => sandbox.services.keyserver.publish(key.publicKey);
async function claimed() {
  const owner = stranger();
  const key = await SampleKey.create('Test', `${randomUUID()}@example.org`);
  await owner.attest(await key.payloadFor(owner.address));
  return { owner, key, fingerprint: key.fingerprint };
}

/** A true claim by a key that was made, and signed, a year ago. */
async function oldPayload(owner: string, options: object): Promise<Payload> {
  const date = new Date(Date.now() - 365 * 86_400_000);
  const userIDs = { name: 'Old' };
  const { privateKey } = await generateKey({ userIDs, date, ...options, format: 'object' });
  const message = await createMessage({ text: keyStatement(owner) });
  const how = { message, date, signingKeys: privateKey, detached: true, format: 'binary' } as const;
  return {
    fingerprint: privateKey.getFingerprint().toUpperCase(),
    signature: (await sign(how)) as Uint8Array,
    key: privateKey.toPublic().write(),
  };
}

test('a verified claim answers by address, name, fingerprint and key ID', async () => {
  const { owner, key, fingerprint } = await claimed();
  const proof = 'https://gist.github.com/test/0123456789abcdef0123456789abcdef';
  await key.setProofs([proof]);
  await publish(key);
  await sandbox.ens.register('served.eth', owner.address);
  for (const query of [owner.address, 'Served.eth', `0x${fingerprint}`, fingerprint.slice(-16)]) {
    expect(await routesOn(query)).toEqual([200, 'verified', [fingerprint]]);
    const json = identityJsonSchema.parse(await (await identityReply(newServer(), query)).json());
    const proofs = [{ uri: proof, status: 'unchecked' }];
    expect(json).toMatchObject({ query, claims: [{ verified: true, proofs }] });
  }
});

test('says what is wrong with a request', async () => {
  expect(await routesOn(stranger().address)).toEqual([404, 'no verified claim', 404]);
  expect(await routesOn('')).toEqual([400, 'not a valid query', 400]);
  // After a 404, and no other status, gpg goes on to its next keyserver.
  for (const query of [
    'ABCD1234',
    'a@example.org',
    'Ann Lee',
    '<svg>',
    'a_b.eth',
    'x'.repeat(2000),
  ]) {
    expect(await routesOn(query), query).toEqual([400, 'not a valid query', 404]);
  }
  expect(await routesOn('example.org')).toEqual([404, 'no verified claim', 404]);
  expect((await hkp('name.eth', 'stats')).status).toBe(501);
  expect((await hkp('name.eth', '')).status).toBe(400);
});

test('never asks the gateway of an off-chain name, and says that it needs Scry', async () => {
  let asked = 0;
  const gateway = await listen(() => new Response(String(++asked)));
  await sandbox.ens.setGateway('offchain.eth', `${gateway.url}/{sender}/{data}`);
  expect(await routesOn('offchain.eth')).toEqual([422, 'check in Scry', 422]);
  await sandbox.ens.setGateway('example.net', `${gateway.url}/{sender}/{data}`);
  expect(await routesOn('example.net')).toEqual([422, 'check in Scry', 404]);
  expect(await (await identityReply(newServer(), 'offchain.eth')).text()).toContain('in Scry');
  await gateway.stop();
  expect(asked).toBe(0);
});

test('serves neither a forger’s copy nor a packet that the key did not sign', async () => {
  const [owner, forger] = [stranger(), stranger()];
  const key = await SampleKey.create('Honest', 'honest@example.org');
  const payload = await key.payloadFor(owner.address);
  await key.setProofs(['dns:only-the-forger-has-this.example?type=TXT']);
  await forger.attest({ ...payload, key: key.publicKey });
  for (const query of [forger.address, key.fingerprint]) {
    expect(await routesOn(query)).toEqual([200, 'no verified claim', 404]);
  }

  const unsigned = writePacket(TAG.userId, new TextEncoder().encode('Mallory'), 4);
  await owner.attest({ ...payload, key: joinBytes([payload.key, unsigned]) });
  sandbox.services.setFault('keyserver', () => new Response(null, { status: 404 }));
  const served = await readKeys({ armoredKeys: await (await hkp(key.fingerprint)).text() });
  expect(served.map((each) => each.getUserIDs())).toEqual([['Honest <honest@example.org>']]);
  expect(Buffer.from(served[0]!.write()).includes('only-the-forger')).toBe(false);
});

describe('once a claim no longer holds', () => {
  test('an expired key is still served, and a version 6 key does not keep it from gpg', async () => {
    const [owner, gpg] = [stranger(), new Gpg()];
    const expired = await oldPayload(owner.address, { keyExpirationTime: 86_400 });
    const v6 = await oldPayload(owner.address, { type: 'curve25519', config: { v6Keys: true } });
    await owner.attest(v6);
    await owner.attest(expired);
    const flagged = `${expired.fingerprint} e`;
    expect(await routesOn(expired.fingerprint)).toEqual([200, 'key expired', [flagged]]);
    expect(await routesOn(owner.address)).toEqual([200, 'verified', [v6.fingerprint, flagged]]);
    await gpg.spawn('gpg', ['--batch', '--import'], await (await hkp(owner.address)).text());
    const { text } = await gpg.spawn('gpg', ['--with-colons', '--list-keys']);
    await gpg.dispose();
    expect(text).toMatch(/^pub:e:/m);
  });

  test.each([
    ['retired', 'revoked'],
    ['compromised', 'marked compromised'],
  ])('a key whose claim ended as %s is served only with its revocation', async (reason, badge) => {
    const { owner, key, fingerprint } = await claimed();
    await owner.revoke(0, reason);
    expect(await routesOn(fingerprint)).toEqual([200, badge, 404]);
    await key.revoke();
    await publish(key);
    expect(await routesOn(fingerprint)).toEqual([200, badge, [`${fingerprint} r`]]);
  });

  test('a thief’s claim on a key marked compromised gets no badge and no key', async () => {
    const [{ owner, key }, thief] = [await claimed(), stranger()];
    await thief.attest(await key.payloadFor(thief.address));
    await owner.revoke(0, 'compromised');
    expect(await routesOn(thief.address)).toEqual([200, 'key marked compromised', 404]);
  });

  test('a revocation that only one claim stores is served', async () => {
    const [{ key, fingerprint }, second] = [await claimed(), stranger()];
    const payload = await key.payloadFor(second.address);
    await key.revoke();
    await second.attest({ ...payload, key: key.publicKey });
    expect((await routesOn(fingerprint))[2]).toEqual([`${fingerprint} r`]);
  });
});

describe('in an outage', () => {
  test.each(['429', 'html'] as const)('of the keyserver (%s), nothing hides it', async (fault) => {
    const { fingerprint } = await claimed();
    sandbox.services.setFault('keyserver', fault);
    expect(await routesOn(fingerprint)).toEqual([200, 'could not check', 503]);
    const response = await identityReply(newServer(), fingerprint);
    expect(response.headers.get('cache-control')).toMatch(/s-maxage=[0-3]$/);
    expect(await response.json()).toMatchObject({ claims: [{ keyserver: 'unreachable' }] });
  });

  test.each(['drop', 'html', '429'] as const)('of the node (%s), then not', async (fault) => {
    const [{ fingerprint }, log] = [await claimed(), [] as string[]];
    const node = await relayNode(sandbox.rpcUrl);
    const server = newServer({ SIGNET_SERVER_RPC_URLS: `${node.url}/s3cret` }, log);
    expect((await identityReply(server, stranger().address)).status).toBe(404);
    node.setFault(fault);
    const first = await identityReply(server, fingerprint);
    expect(await routesOn(fingerprint, server)).toEqual([503, 'could not check', 503]);
    await expect.poll(() => log, { timeout: 30_000 }).toHaveLength(1);
    node.setFault();
    await expect
      .poll(() => routesOn(fingerprint, server), { timeout: 30_000 })
      .toEqual([200, 'verified', [fingerprint]]);
    await node.stop();
    expect(log).toEqual([expect.stringContaining('does not answer'), expect.any(String)]);
    expect([await first.text(), ...log].join()).not.toContain('s3cret');
  });

  test('a node of another chain vouches for nothing', async () => {
    const [{ fingerprint }, log] = [await claimed(), [] as string[]];
    const server = newServer({ SIGNET_NETWORK: 'mainnet' }, log);
    expect(await routesOn(fingerprint, server)).toEqual([503, 'could not check', 503]);
    expect(log).toEqual([expect.stringContaining('is on chain 31337, not Ethereum mainnet')]);
  });
});
