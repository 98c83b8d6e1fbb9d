import { liveAWholeClaim } from '@/test/liveAWholeClaim';
import { Publisher } from '@/test/Publisher';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const LINK = /http:\/\/127\.0\.0\.1:\d+\/attest#\S+(?=\n)/;

test('the command hands each write to the browser’s wallet, with no pasting, and then stops', async ({
  page,
  wizard,
  wallet,
  sandbox,
}) => {
  const alice = await Publisher.create(sandbox);
  alice.address = wallet.address;
  const screens = [
    ['Publish to Registry', 'Verified on chain.', 'Verified claim'],
    ['Publish to Registry', 'The stored key is updated', 'Verified claim'],
    ['Publish the change', 'The records are saved', 'Verified claim'],
    ['Revoke the claim', 'The claim is revoked', 'The key was retired'],
  ];
  await liveAWholeClaim(alice, async (args) => {
    const [button, onPage, inTerminal] = screens.shift()!;
    const command = alice.signet([...args, '--address', wallet.address, '--yes']);
    try {
      const link = await command.sees(LINK);
      await page.goto('about:blank');
      await page.goto(link);
      if (wallet.transactions.length === 0) await wizard.connectWallet();
      await page.getByRole('checkbox', { name: /public for ever/ }).check();
      await expect(wizard.listing).toBeHidden();
      if (wallet.transactions.length === 0) await inspectScreen(page, 'handoff-from-terminal');
      await wizard.button(button!).click();
      const { status, stdout } = await command.ended;
      expect([status, stdout]).toEqual([0, expect.stringContaining(inTerminal!)]);
      await wizard.sees(onPage!);
      await expect(fetch(link)).rejects.toThrow();
      await wizard.sees('go back to your terminal');
      await expect(page.getByRole('link', { name: 'See it in Scry' })).toBeHidden();
      if (wallet.transactions.length === 1) await inspectScreen(page, 'done-from-terminal');
    } finally {
      await command.kill('SIGTERM');
    }
  });
  expect(wallet.transactions).toHaveLength(4);
  await alice.gpg.dispose();
});

test('after Ctrl-C with the transaction under way, a second run waits for it', async ({
  page,
  wizard,
  wallet,
  sandbox,
}) => {
  const alice = await Publisher.create(sandbox);
  const claim = ['claim', '--address', wallet.address, '--yes'];
  const first = alice.signet(claim);
  try {
    await page.goto(await first.sees(LINK));
    await wizard.connectWallet();
    await sandbox.chain.client.setAutomine(false);
    await wizard.publish();
    await wizard.sees('Transaction sent');
    await page.goto('about:blank');
  } finally {
    expect((await first.kill('SIGINT')).status).toBe(3);
  }
  const second = alice.signet(claim);
  await second.sees(/transaction under way/);
  await sandbox.chain.client.mine({ blocks: 1 });
  expect(await second.ended).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('nothing to pay'),
  });
  expect(wallet.transactions).toHaveLength(1);
  await alice.gpg.dispose();
});
