// Runs the examples of docs/terminal.md as they are written, in order, at a real terminal.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { claimsOnChain } from '@/e2e/support/expectClaimOnChain';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { startSandbox } from '@/sandbox/startSandbox';
import { PASSWORD, Publisher } from './Publisher';

const PAGE = readFileSync(join(import.meta.dirname, '../docs/terminal.md'), 'utf8');
const LINES = [...PAGE.matchAll(/```sh\n([^`]+)\n```/g)].flatMap(([, block]) => block!.split('\n'));

test('each example does what the page says', async () => {
  const sandbox = await startSandbox();
  const [alice, sponsor] = [await Publisher.create(sandbox), await Publisher.create(sandbox)];
  onTestFinished(async () => {
    await Promise.all([sandbox.stop(), alice.gpg.dispose(), sponsor.gpg.dispose()]);
  });
  await sandbox.ens.register('alice.eth', alice.address);
  for (const [name, { home }] of Object.entries({ alice, sponsor })) {
    cpSync(join(home, 'wallet'), join(alice.home, '.foundry/keystores', name));
  }
  alice.write('SHA256SUMS', 'A list');

  for (const line of LINES) {
    const running = alice.inTerminal(line);
    if (line.includes('--keystore')) await running.answer(/keystore: /, `${PASSWORD}\r`);
    if (line.startsWith('signet')) await running.answer(/\[y\/N\] /, 'y\r');
    if (line === LINES[0]) {
      // e2e/terminal.spec.ts goes on with a wallet.
      expect((await fetch(await running.sees(/http:\S+(?=\r)/))).status).toBe(200);
      await running.answer(/Ctrl-C is safe/, '\x03');
      await running.sees(/Stopped before the write had landed/);
    } else {
      expect(await running.ended, line).toMatchObject({ status: 0 });
    }
  }

  expect(await claimsOnChain(sandbox, alice.address)).toMatchObject([{ revokeReason: 'retired' }]);
  const { read } = registryCalls(sandbox.chain.client, alice.address);
  const [names] = await read('recordsOf', alice.address, 0n);
  expect(names.toSorted()).toEqual(['thurin.canary', 'thurin.releases']);
  expect([await alice.sent(), await sponsor.sent()]).toEqual([5, 1]);
  expect(JSON.parse(readFileSync(join(alice.home, 'call.json'), 'utf8'))).toHaveProperty('data');
});
