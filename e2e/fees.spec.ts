import { ETH_USD_FEED_ADDRESS } from '@/contracts-abi/addresses';
import { nodeAt, underGlamsterdam, withGasCap } from '@/test/nodes';
import { setEthPrice } from '@/test/setEthPrice';
import type { WizardPage } from './pages/WizardPage';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';
import { putNodeInFront } from './support/putNodeInFront';

/** The number that `pattern` captures, once the page shows it. */
async function figure(wizard: WizardPage, pattern: RegExp): Promise<number> {
  const text = await wizard.text(pattern).first().innerText();
  return Number(pattern.exec(text)![1]!.replaceAll(',', ''));
}

const GAS = /([\d,]+) gas at/;
const FEE = /^about ([\d.]+) ETH/;
const DOLLARS = /^\$([\d,.]+) · [\d,]+ gas/;

test('under Glamsterdam, a part costs what leaving it out saves', async ({
  context,
  page,
  wizard,
  gpg,
  sandbox,
}) => {
  await putNodeInFront(context, sandbox, underGlamsterdam(nodeAt(sandbox.rpcUrl)));
  await wizard.toReviewStep(await gpg.newKey());
  await wizard.sees('A stored byte takes about 1,547 gas.');
  const cells = page.getByRole('row', { name: 'Encryption subkey' }).getByRole('cell');
  await expect(cells.last()).toContainText('ETH');
  const [bytes, eth] = (await cells.allInnerTexts()).slice(-2).map(parseFloat) as [number, number];
  const gasPrice = Number(await sandbox.chain.client.getGasPrice()) / 1e18;
  // The page rounds to three digits.
  expect(eth / (bytes * 1547 * gasPrice)).toBeCloseTo(1, 1);

  const whole = await figure(wizard, GAS);
  expect(whole).toBeGreaterThan(1_900_000);
  await page.getByRole('checkbox', { name: 'Encryption subkey' }).uncheck();
  await expect.poll(() => figure(wizard, GAS)).toBeLessThan(whole);
  expect((whole - (await figure(wizard, GAS))) / (bytes * 1547)).toBeCloseTo(1, 2);
});

test('the fee is also in dollars, unless the feed is stale, absurd or missing', async ({
  context,
  page,
  wizard,
  gpg,
  sandbox,
}) => {
  const { client } = sandbox.chain;
  const anvil = nodeAt(sandbox.rpcUrl);
  const feed = { address: ETH_USD_FEED_ADDRESS } as const;
  const bytecode = (await client.getCode(feed))!;
  let asked = 0;
  await putNodeInFront(context, sandbox, (call) => {
    if (JSON.stringify(call).includes(feed.address)) asked++;
    return anvil(call);
  });
  await setEthPrice(sandbox.chain, 20_000);
  try {
    await wizard.toReviewStep(await gpg.newKey());
    const dollars = await figure(wizard, DOLLARS);
    expect(dollars / (await figure(wizard, FEE)) / 20_000).toBeCloseTo(1, 1);

    for (const spoil of [
      () => setEthPrice(sandbox.chain, 3000, 86_400),
      () => setEthPrice(sandbox.chain, 3000e10),
      () => client.setCode({ ...feed, bytecode: '0x' }),
    ]) {
      await spoil();
      const before = asked;
      await page.reload();
      await expect.poll(() => asked).toBeGreaterThan(before);
      await wizard.sees(/^[\d,]+ gas at/);
      await wizard.sees(/^\d+ bytes · [\d.]+ ETH$/);
      await expect(wizard.text(/\$\d/)).toHaveCount(0);
    }
    await wizard.publish();
    await wizard.seesSuccess();
  } finally {
    await client.setCode({ ...feed, bytecode });
    await setEthPrice(sandbox.chain, 3000);
  }
});

test('a cap on gas is named, with a way to store less that works', async ({
  context,
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  await wizard.toReviewStep(await gpg.newKey());
  const cap = (await figure(wizard, GAS)) - 20_000;
  await putNodeInFront(context, sandbox, withGasCap(nodeAt(sandbox.rpcUrl), cap));
  await page.reload();
  await wizard.sees('This needs more gas than the Ethereum node allows');
  await wizard.sees('Store less: untick names or subkeys above');
  await wizard.consent.check();
  await expect(wizard.publishButton).toBeDisabled();
  await inspectScreen(page, 'review-gas-cap');
  await wizard.text('No ETH? Have someone else pay').click();
  await wizard.button('Sign a permission').click();
  await expect(wizard.text('more gas than the Ethereum node allows')).toHaveCount(2);
  expect(wallet.calls.map(({ method }) => method)).not.toContain('eth_signTypedData_v4');

  await page.getByRole('checkbox', { name: 'Encryption subkey' }).uncheck();
  await wizard.sees(GAS);
  wallet.refuseNext('eth_sendTransaction', -32603, 'transaction gas limit too high');
  await wizard.publish();
  await wizard.sees('This needs more gas than your wallet allows');
  await wizard.publish();
  await wizard.seesSuccess();
});
