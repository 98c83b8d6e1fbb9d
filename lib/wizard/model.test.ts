import fc from 'fast-check';
import { decodeFunctionData, hexToBytes, recoverMessageAddress } from 'viem';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { armor } from '@/lib/packets/armor';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { Tab } from '@/test/wizardModel/Tab';
import { World } from '@/test/wizardModel/World';
import type { DraftField } from './reduceDraft';

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox();
  await sandbox.chain.client.setAutomine(false);
});
afterAll(() => sandbox.stop());

const EVENTS = {
  fillIn: 5,
  publish: 5,
  publishInBothTabs: 2,
  review: 2,
  follow: 2,
  mine: 2,
  reload: 2,
  changeAccount: 2,
  changeChain: 1,
  pasteForOtherAccount: 1,
  pasteOtherKey: 1,
  pasteJunk: 1,
  pastePrivateKey: 1,
  refuse: 1,
  loseAnswer: 1,
  rpcOutage: 1,
  keyserverOutage: 1,
  revoke: 1,
};

const bit = fc.constantFrom(0, 1);
const kind = fc.oneof(
  ...Object.entries(EVENTS).map(([name, weight]) => ({
    weight,
    arbitrary: fc.constant(name as keyof typeof EVENTS),
  })),
);
const runs = fc.array(fc.record({ kind, tab: bit, which: bit }), { minLength: 16, maxLength: 30 });

test('no run of events sends a bad claim, sends twice, mixes accounts or loses a draft', async () => {
  let sends = 0;
  await fc.assert(
    fc.asyncProperty(runs, fc.boolean(), async (events, hidesPending) => {
      const world = await World.create(sandbox);
      world.hidesPending = hidesPending;
      const tabs = [new Tab(world), new Tab(world)];
      /** The model: what was last typed in each field, for each account. */
      const typed = new Map(
        world.accounts.map(({ address }) => [
          address,
          { listing: '', signedMessage: '', publicKey: '' },
        ]),
      );

      for (const { kind, tab: position, which } of events) {
        const [tab, key, { account }] = [tabs[position]!, world.keys[which]!, world];
        const other = world.accounts.find((each) => each !== account)!;
        const type = (field: DraftField, text: string, kept = text) => {
          tab.dispatch({ type: 'typed', field, text });
          typed.get(account.address)![field] = kept;
        };
        const signedFor = async (address: string) =>
          `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\n${keyStatement(address)}\n${armor('SIGNATURE', (await key.payloadFor(address)).signature)}`;

        const actions: Record<typeof kind, () => unknown> = {
          async fillIn() {
            const { fingerprint } = key;
            type('listing', fingerprint);
            const signature = await account.signMessage({ message: walletStatement(fingerprint) });
            tab.dispatch({
              type: 'walletSigned',
              address: account.address,
              fingerprint,
              signature,
            });
            if (!world.revoked.includes(fingerprint)) {
              type('signedMessage', await signedFor(account.address));
              type('publicKey', armor('PUBLIC KEY BLOCK', key.publicKey));
            }
            await Promise.all(tabs.map((each) => each.review()));
          },
          publish: () => tab.publish(),
          publishInBothTabs: () => Promise.all([tab, ...tabs].map((each) => each.publish())),
          review: () => tab.review(),
          follow: () => tab.follow(),
          mine: () => sandbox.chain.client.mine({ blocks: 1 }),
          reload: () => (tabs[position] = new Tab(world)).review(),
          async changeAccount() {
            // The answer to a prompt that was open at the time arrives after the change.
            const { fingerprint } = key;
            const signature = await account.signMessage({ message: walletStatement(fingerprint) });
            world.account = other;
            tab.dispatch({
              type: 'walletSigned',
              address: account.address,
              fingerprint,
              signature,
            });
          },
          changeChain: () => (world.chainId = which ? 1 : 31337),
          async pasteForOtherAccount() {
            if (!world.revoked.includes(key.fingerprint))
              type('signedMessage', await signedFor(other.address));
          },
          pasteOtherKey: () => type('publicKey', armor('PUBLIC KEY BLOCK', key.publicKey)),
          pasteJunk: () => type(which ? 'listing' : 'signedMessage', 'gpg: no such key'),
          pastePrivateKey: () => type('publicKey', '-----BEGIN PGP PRIVATE KEY BLOCK-----', ''),
          refuse: () => (world.nextAnswer = 'refuse'),
          loseAnswer: () => (world.nextAnswer = 'lost'),
          rpcOutage: () => (world.rpcDown = Boolean(which)),
          keyserverOutage: () => world.setKeyserverDown(Boolean(which)),
          async revoke() {
            if (world.revoked.includes(key.fingerprint)) return;
            await key.revoke();
            await sandbox.services.keyserver.upload(key.publicKey);
            world.revoked.push(key.fingerprint);
          },
        };
        await actions[kind]();
        for (const [address, fields] of typed) await expectDraft(new Tab(world), address, fields);
      }
      await sandbox.chain.client.mine({ blocks: 1 });
      await expectGoodSends(world);
      sends += world.sent.length;
    }),
    { seed: 20_261_221, numRuns: 30, endOnFailure: true },
  );
  // Runs that never reach the wallet would prove nothing.
  expect(sends).toBeGreaterThan(15);
});

async function expectDraft(tab: Tab, address: `0x${string}`, fields: object): Promise<void> {
  const draft = tab.draftOf(tab.accountOf(address));
  expect(draft).toMatchObject(fields);
  if (!draft.walletSignature) return;
  const { fingerprint, signature } = draft.walletSignature;
  expect(await recoverMessageAddress({ message: walletStatement(fingerprint), signature })).toBe(
    address,
  );
}

async function expectGoodSends({ sent }: World): Promise<void> {
  const claims = new Set<string>();
  for (const { from, data, chainId, walletChainId, revokedInSight } of sent) {
    expect([Number(chainId), walletChainId]).toEqual([31337, 31337]);
    const call = decodeFunctionData({ abi: registryAbi, data });
    expect(call.functionName).toBe('attest');
    const [hex, signature, key] = call.args as `0x${string}`[];
    const fingerprint = hex!.slice(2).toUpperCase();
    const bytes = { signature: hexToBytes(signature!), key: hexToBytes(key!) };
    const { verdict } = await judgeClaim({
      address: from,
      fingerprint,
      ...bytes,
      stored: true,
      now: new Date(),
    });
    expect(verdict).toBe('verified');
    expect(revokedInSight).not.toContain(fingerprint);
    claims.add(from + fingerprint);
  }
  expect(claims.size).toBe(sent.length);
}
