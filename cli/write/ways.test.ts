// The browser's way is in e2e/terminal.spec.ts.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { claimsOnChain } from '@/e2e/support/expectClaimOnChain';
import { parseHandoff } from '@/lib/sponsor/parseHandoff';
import { listen } from '@/sandbox/services/listen';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { liveAWholeClaim } from '@/test/liveAWholeClaim';
import { answerAs, type Node, nodeAt } from '@/test/nodes';
import { KEYSTORE, PASSPHRASE, PASSWORD, Publisher } from '@/test/Publisher';

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

async function someone(options?: Parameters<typeof Publisher.create>[1]) {
  const person = await Publisher.create(sandbox, options);
  onTestFinished(() => person.gpg.dispose());
  return person;
}

async function done(person: Publisher, args: string[]) {
  const { status, stdout, stderr } = await person.signet([...args, '--yes']).ended;
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The flag that puts `wrap` between the command and the chain. */
async function through(wrap: (node: Node) => Node) {
  const node = wrap(nodeAt(sandbox.rpcUrl));
  const headers = { 'content-type': 'application/json' };
  const listener = await listen(
    async (request) => new Response(await answerAs(node, await request.text()), { headers }),
  );
  onTestFinished(listener.stop);
  return ['--rpc', listener.url];
}

describe('a claim is made, updated, given a record and revoked', () => {
  test('with a keystore', async () => {
    const alice = await someone();
    const statuses: string[] = [];
    await liveAWholeClaim(alice, async (args) => {
      const result = JSON.parse(await done(alice, [...args, ...KEYSTORE, '--json']));
      const receipt = await sandbox.chain.client.getTransactionReceipt({
        hash: result.transaction,
      });
      expect([result.outcome, receipt.status]).toEqual(['published', 'success']);
      statuses.push(result.claim.status);
      expect(await done(alice, [...args, ...KEYSTORE])).toContain('nothing to pay');
    });
    expect(statuses).toEqual(['good', 'good', 'good', 'ended']);
    expect(await alice.sent()).toBe(4);
  });

  test('with permissions, by an account that never holds ETH', async () => {
    const [alice, sponsor] = await Promise.all([someone({ eth: '0' }), someone()]);
    await liveAWholeClaim(alice, async (args) => {
      const asLink = args[0] === 'claim' ? [] : ['--site', 'https://thurin.id'];
      const permission = await done(alice, [...args, ...KEYSTORE, '--permit', ...asLink]);
      sponsor.write('permission.json', permission);
      await done(sponsor, ['submit', asLink[0] ? permission : 'permission.json', ...KEYSTORE]);
    });
    expect(await done(sponsor, ['submit', 'permission.json', ...KEYSTORE])).toContain('been used');
    expect([await alice.sent(), await sponsor.sent()]).toEqual([0, 4]);
  });

  test('with calls that Foundry sends', async () => {
    const alice = await someone();
    await liveAWholeClaim(alice, async (args) => {
      const call = JSON.parse(
        await done(alice, [...args, '--address', alice.address, '--calldata']),
      );
      expect(call).toEqual({ chainId: 31337, to: REGISTRY_ADDRESS, data: expect.any(String) });
      const wallet = ['--keystore', 'wallet', '--password', PASSWORD, '--rpc-url', sandbox.rpcUrl];
      const hash = (await alice.cast('send', '--async', ...wallet, call.to, call.data)).trim();
      await sandbox.chain.client.waitForTransactionReceipt({ hash: hash as `0x${string}` });
    });
    expect(await alice.sent()).toBe(4);
  });
});

test('--site prints a link and nothing else', async () => {
  const alice = await someone();
  await sandbox.ens.register('linked.eth', alice.address);
  const link = await done(alice, [
    'claim',
    '--address',
    'linked.eth',
    '--site',
    'https://thurin.id/',
  ]);
  expect(link).toMatch(/^https:\/\/thurin\.id\/attest#handoff=[\w.-]+\n$/);
  expect(parseHandoff(link)).toMatchObject({
    handoff: { op: 'attest', owner: alice.address, fingerprint: alice.fingerprint },
  });
});

describe('it never pays twice', () => {
  const claim = ['claim', ...KEYSTORE, '--yes'];

  test('when it is killed after sending, and run again', async () => {
    const alice = await someone();
    const { client } = sandbox.chain;
    await client.setAutomine(false);
    onTestFinished(() => client.setAutomine(true));
    const first = alice.signet(claim);
    await first.sees(/Sent as 0x/);
    await first.kill('SIGKILL');
    const second = alice.signet(claim);
    await second.sees(/transaction under way/);
    await client.mine({ blocks: 1 });
    expect(await second.ended).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Verified claim'),
    });
    await client.mine({ blocks: 1 });
    expect(await alice.sent()).toBe(1);
    expect(await claimsOnChain(sandbox, alice.address)).toHaveLength(1);
  });

  test('when the first went to a node that shows nobody what it holds', async () => {
    const alice = await someone();
    const held: Parameters<Node>[0][] = [];
    const privately = await through((node) => async (call) => {
      if (call.method !== 'eth_sendRawTransaction') return node(call);
      held.push(call);
      return { result: `0x${'00'.repeat(32)}` };
    });
    const first = alice.signet([...claim, ...privately]);
    await first.sees(/Sent as 0x/);
    await first.kill('SIGINT');
    await done(alice, claim);
    expect(await nodeAt(sandbox.rpcUrl)(held[0]!)).toMatchObject({
      error: { message: expect.stringContaining('nonce too low') },
    });
    expect(await alice.sent()).toBe(1);
  });

  test('when the node takes it and answers with an error', async () => {
    const alice = await someone();
    const garbling = await through((node) => async (call) => {
      const reply = await node(call);
      const error = { code: -32000, message: 'upstream timed out' };
      return call.method === 'eth_sendRawTransaction' ? { error } : reply;
    });
    expect(await done(alice, [...claim, ...garbling])).toContain('Verified claim');
    expect(await alice.sent()).toBe(1);
  });
});

describe('it sends nothing', () => {
  test('with no terminal and no --yes, and the node sees no name and no key', async () => {
    const alice = await someone();
    const asked: string[] = [];
    const watched = await through(
      (node) => (call) => (asked.push(JSON.stringify(call)), node(call)),
    );
    const { status, stdout, stderr } = await alice.signet(['claim', ...KEYSTORE, ...watched]).ended;
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/Public for ever[^]+alice@example\.org[^]+Network fee: about [^]+--yes/);
    const keyBytes = (await alice.gpg.export(alice.fingerprint)).subarray(22, 50);
    for (const secret of [Buffer.from('alice@example.org'), keyBytes]) {
      expect(asked.join()).not.toContain(secret.toString('hex'));
    }
    expect(asked.join()).toContain('eth_estimateGas');
    expect(await alice.sent()).toBe(0);
  });

  test('through a node on another chain', async () => {
    const alice = await someone();
    const run = alice.signet(['claim', ...KEYSTORE, '--yes'], { SIGNET_NETWORK: 'mainnet' });
    expect(await run.ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the node is on chain 31337, not chain 1'),
    });
    expect([await alice.sent(), alice.prompts]).toEqual([0, 0]);
  });

  test('with too little ETH, or once fees have risen past what was shown', async () => {
    const alice = await someone({ eth: '0' });
    expect(await alice.signet(['claim', ...KEYSTORE, '--yes']).ended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/too little ETH[^]+--permit/),
    });
    await sandbox.chain.client.setBalance({ address: alice.address, value: 10n ** 20n });
    let looks = 0;
    const rising = await through(
      (node) => async (call) =>
        call.method === 'eth_gasPrice' && looks++ > 0 ? { result: '0xe8d4a51000' } : node(call),
    );
    expect(await alice.signet(['claim', ...KEYSTORE, '--yes', ...rising]).ended).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('Fees have risen'),
    });
    expect(await alice.sent()).toBe(0);
  });
});

test('at a real terminal, it and gpg’s own prompt ask for all that they need', async () => {
  const alice = await someone({ realPinentry: true });
  const second = await alice.newKey('Second <second@example.org>');
  const claiming = alice.inTerminal('signet claim --keystore wallet');
  await claiming.answer(/Password for the keystore: /, 'wrong\r');
  await claiming.answer(/does not open it[^]+keystore: /, `${PASSWORD}\r`);
  await claiming.answer(/\[1-2\] /, '2\r');
  await claiming.answer(/Passphrase:/, `${PASSPHRASE}\r`);
  await claiming.answer(/second@example\.org[^]+\[y\/N\] /, 'y\r');
  const { status, stdout } = await claiming.ended;
  expect(status, stdout).toBe(0);
  expect(stdout).not.toMatch(new RegExp(`${PASSWORD}|${PASSPHRASE}`));
  const [claim] = await claimsOnChain(sandbox, alice.address);
  expect(claim!.fingerprint).toBe(`0x${second.toLowerCase()}`);

  const keystore = KEYSTORE.join(' ');
  const piped = alice.inTerminal(`echo a@example.org | signet record security - ${keystore}`);
  await piped.answer(/a@example\.org[^]+\[y\/N\] /, '\r');
  expect((await piped.ended).status).toBe(1);
  for (const [typed, status] of [
    ['y', 1],
    ['compromised', 0],
  ] as const) {
    const marking = alice.inTerminal(`signet revoke 0 --reason compromised ${keystore}`);
    await marking.answer(/to confirm: /, `${typed}\r`);
    expect((await marking.ended).status).toBe(status);
    expect(marking.stdout.includes('--gen-revoke')).toBe(status === 0);
  }
  expect(await alice.sent()).toBe(2);
});
