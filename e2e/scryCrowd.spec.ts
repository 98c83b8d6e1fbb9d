import { encodeFunctionData } from 'viem';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { Claimant } from '@/sandbox/samples/Claimant';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('the owner is found behind a crowd of forgers, with progress', async ({
  page,
  sandbox,
  scry,
  owner,
  key,
}) => {
  const payload = await key.payloadFor(owner.address);
  for (let count = 0; count < 120; count++)
    await new Claimant(sandbox.chain.client).attest(payload);
  await owner.attest(payload);

  // Holds back the last batch, which has the owner's key.
  let release = () => {};
  const hold = () => new Promise<void>((resolve) => (release = resolve));
  let released = hold();
  const ownersKey = encodeFunctionData({
    abi: registryAbi,
    functionName: 'keyBytes',
    args: [owner.address, 0n],
  });
  await page.route(`${sandbox.rpcUrl}/`, async (route) => {
    if (route.request().postData()?.includes(ownersKey.slice(2))) await released;
    await route.continue();
  });
  await page.goto(`/pgp/${key.fingerprint}`);
  await scry.sees('Checked 120 of 121 claims');
  await expect(page.getByRole('progressbar')).toBeVisible();
  release();
  await scry.seesResult('Verified claim');
  await expect(scry.claims).toContainText(owner.address);
  await scry.text('120 claims that do not verify').click();
  await expect(scry.text('Published by')).toHaveCount(20);
  await inspectScreen(page, 'scry-crowd');

  // Last, because the held request may time out while the screen is inspected.
  released = hold();
  await page.reload();
  await scry.sees('Checked 120 of 121 claims');
  await inspectScreen(page, 'scry-progress');
});

test('only the first 64 proofs are checked, and the page says so', async ({
  page,
  sandbox,
  scry,
  owner,
  key,
}) => {
  const txt = [[`openpgp4fpr:${key.fingerprint}`]];
  await key.setProofs(
    Array.from({ length: 70 }, (_, n) => sandbox.proofs.dns.setName(`n${n}.example`, { txt })),
  );
  await owner.attest(await key.payloadFor(owner.address));
  await page.goto(`/eth/${owner.address}`);
  await scry.sees('first 64 proofs are checked. This one has 6 more.');
  await expect(scry.text(/^Verified$/)).toHaveCount(64);
  await scry.sees('64 of 70 proofs verified');
});
