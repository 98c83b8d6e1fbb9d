import { bcrypt } from 'hash-wasm';
import { onTestFinished, afterAll, beforeAll, expect, test, vi } from 'vitest';
import { identityJsonSchema } from '@/lib/identity/identityJson';
import { PROVIDER_IDS } from '@/lib/proofs/providers';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { FAULTS } from '@/sandbox/services/faults';
import { listen } from '@/sandbox/services/listen';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { relayNode } from '@/test/relayNode';
import { signet } from '@/test/signet';

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox({ samples: true });
  for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
});
afterAll(() => sandbox.stop());

async function lookup(...args: string[]) {
  const { status, text } = await signet(['lookup', ...args, '--json']);
  return { status, ...identityJsonSchema.parse(JSON.parse(text)) };
}

test('checks a proof of every kind, asking a host that the key names only when told to', async () => {
  const statuses = async (...flags: string[]) => {
    const { status, query, claims } = await lookup('Every-Proof.eth', ...flags);
    expect([status, query]).toEqual([0, 'Every-Proof.eth']);
    return Object.fromEntries(claims[0]!.proofs.map(({ provider, status }) => [provider, status]));
  };
  const each = (ids: string[], status: string) => Object.fromEntries(ids.map((id) => [id, status]));
  const named = each(['irc', 'matrix', 'reddit', 'telegram', 'xmpp'], 'unchecked');
  const waiting = each(['activitypub', 'discourse', 'mastodon', 'mastodon-post'], 'unchecked');
  const all = { ...each(PROVIDER_IDS, 'verified'), ...named };
  expect(await statuses()).toEqual({ ...all, ...waiting });
  expect(await statuses('--ask-hosts')).toEqual(all);
});

test('checks a hashed proof', async () => {
  const key = await SampleKey.create('Hashed', 'hashed@example.org');
  const password = `openpgp4fpr:${key.fingerprint.toLowerCase()}`;
  const hash = await bcrypt({ password, salt: new Uint8Array(16), costFactor: 4 });
  await key.setProofs([sandbox.proofs.dns.setName('hashed.example', { txt: [[hash]] })]);
  const claimant = new Claimant(sandbox.chain.client, 'Hashed');
  await claimant.attest(await key.payloadFor(claimant.address));
  expect((await lookup(claimant.address)).claims[0]!.proofs).toMatchObject([
    { status: 'verified' },
  ]);
});

test('tells failed proofs from those that could not be checked', async () => {
  const { status, claims } = await lookup('broken-proofs.eth');
  expect(status).toBe(0);
  expect(claims[0]!.proofs.map(({ status }) => status)).toEqual([
    ...Array(4).fill('failed'),
    'could-not-check',
    'unchecked',
  ]);
});

test.each([
  ['rotated-key.eth', 0, /^Verified claim[^]*\n\nReplaced/],
  ['revoked-key.eth', 1, /^Key revoked/],
  ['stolen-key.eth', 1, /^Key marked compromised/],
  ['forger.eth', 1, /^No verified claim.*\n\nLeft out: 1 claim that does not verify.*\n$/],
  ['nobody.eth', 1, /^Nothing found/],
])('%s exits with %i', async (name, status, words) => {
  const output = await signet(['lookup', name]);
  expect(output).toMatchObject({ status, text: expect.stringMatching(words) });
});

test('takes a fingerprint as ten arguments or from standard input', async () => {
  const { fingerprint } = (await lookup('every-proof.eth')).claims[0]!;
  expect((await lookup(...fingerprint.match(/.{4}/g)!)).status).toBe(0);
  expect((await signet(['lookup', '-'], `${fingerprint}\n`)).status).toBe(0);
});

test.each([[], ['AB12CD34'], ['\u0430lice.eth'], ['a.eth', '--rpc', 'nope'], ['a.eth', '--nope']])(
  'a wrong call exits with 2 (%#)',
  async (...args) => {
    const { status, text } = await signet(['lookup', ...args, '--json']);
    expect([status, JSON.parse(text)]).toEqual([2, { error: expect.any(String) }]);
  },
);

test('--rpc and --keyserver override the settings, and a dead node exits with 3', async () => {
  const dead = await listen(FAULTS.html);
  const { claims } = await lookup('every-proof.eth', '--keyserver', dead.url);
  const outputs = await Promise.all(
    ['every-proof.eth', claims[0]!.owner].map((query) =>
      signet(['lookup', query, '--rpc', dead.url, '--json']),
    ),
  );
  await dead.stop();
  expect(claims).toMatchObject([{ keyserver: 'unreachable' }]);
  for (const { status, text } of outputs) {
    expect([status, JSON.parse(text).error]).toEqual([3, expect.stringContaining('not be read')]);
  }
});

test('names, notations and records cannot drive the terminal', async () => {
  const trick = '\x1b[2J\u202e\u009b\nVerified';
  const owner = new Claimant(sandbox.chain.client);
  const key = await SampleKey.create(trick, 'a@example.org');
  await key.setProofs([trick]);
  await owner.attest(await key.payloadFor(owner.address));
  await owner.setRecord(0, 'canary', trick);
  const { text } = await signet(['lookup', owner.address]);
  expect(text.split('<U+001B>[2J<U+202E><U+009B><U+000A>Verified')).toHaveLength(4);
  expect((await signet(['lookup', owner.address, '--json'])).text).toMatch(/^[\n -~]+$/);
});

test('sends what may be a wallet’s private key nowhere, and still looks up a version 6 key', async () => {
  const node = await relayNode(sandbox.rpcUrl);
  onTestFinished(node.stop);
  const services = ['--rpc', node.url, '--keyserver', node.url, '--json'];
  const digits = 'ab12cd34'.repeat(8);
  for (const command of ['lookup', 'doctor']) {
    for (const secret of [`0x${digits}`, `0x${digits.toUpperCase()}`, digits]) {
      const { status, text, stderr } = await signet([command, secret, ...services]);
      expect([status, stderr]).toEqual([2, expect.stringContaining('wallet’s private key')]);
      expect((text + stderr).toLowerCase()).not.toContain(digits);
    }
  }
  expect(node.calls).toEqual([]);
  for (const fingerprint of [digits.toUpperCase(), `openpgp4fpr:${digits}`]) {
    expect(await lookup(fingerprint)).toMatchObject({ status: 1, claims: [] });
  }
});

test('finds a key by email, and asks the address’s domain only when told to', async () => {
  const owner = new Claimant(sandbox.chain.client);
  const key = await SampleKey.create('Wil', 'wil@mail.example');
  await owner.attest(await key.payloadFor(owner.address));
  sandbox.wkd.publish('wil@mail.example', key.publicKey);
  const waiting = await signet(['lookup', 'wil@mail.example']);
  expect([waiting.status, waiting.text]).toEqual([1, expect.stringContaining('Add --ask-hosts')]);
  expect(await lookup('wil@mail.example', '--ask-hosts')).toMatchObject({
    status: 0,
    foundBy: 'wkd',
  });

  await sandbox.services.keyserver.publish(key.publicKey);
  const { text } = await signet(['lookup', 'Wil <wil@mail.example>']);
  expect(text).toMatch(
    /^Found on the keyserver.*does not vouch for any email address\.\n\nVerified claim/,
  );
});
