import { argon2id, bcrypt } from 'hash-wasm';
import { postProof } from '@/sandbox/proofs/postProof';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { ManagePage } from './pages/ManagePage';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('hashes are checked in a worker, and a link in a bio is never green', async ({
  page,
  sandbox: { chain, proofs },
  scry,
}) => {
  const key = await SampleKey.create('Kim', 'kim@example.org');
  const secret = { password: `openpgp4fpr:${key.fingerprint.toLowerCase()}`, salt: 's'.repeat(16) };
  const costs = { memorySize: 64, iterations: 8, parallelism: 2, hashLength: 16 };
  const hashed = await argon2id({ ...secret, ...costs, outputType: 'encoded' });
  const link = `https://keyoxide.org/${key.fingerprint}`;
  const posts = {
    'dns:kim.example': hashed,
    'https://news.ycombinator.com/user?id=kim': await bcrypt({ ...secret, costFactor: 4 }),
    'https://lichess.org/@/kim': hashed.replace('m=64', 'm=4194304'),
    'https://bsky.app/profile/kim.example': `Say hello to my friend: ${link}`,
    'https://forum.example/u/kim': secret.password,
    'https://misskey.example/@kim': secret.password,
  };
  for (const [uri, text] of Object.entries(posts)) await postProof(proofs, uri, text);
  await key.setProofs(Object.keys(posts));
  const claimant = new Claimant(chain.client, 'Kim');
  await claimant.attest(await key.payloadFor(claimant.address));

  const policy = (await page.goto(`/eth/${claimant.address}`))!.headers()[
    'content-security-policy'
  ];
  expect(policy).not.toContain('unsafe-eval');
  await scry.seesProof('DNS', 'Verified');
  await scry.seesProof('Hacker News', 'Verified');
  await scry.seesProof('Lichess', 'Could not check');
  await scry.seesProof('Bluesky', 'Could not check');
  await scry.button('Ask misskey.example').click();
  await scry.seesProof('Fediverse', 'Verified');
  await scry.button('Ask forum.example').click();
  await scry.seesProof('Discourse/Lemmy', 'Could not check');
  await expect(scry.proof('Discourse/Lemmy')).toContainText('signet lookup --ask-hosts');
  await inspectScreen(page, 'scry-hashed-proofs');
});

test('another key is added as a proof by its fingerprint', async ({ page, gpg, sandbox }) => {
  const fingerprint = await gpg.newKey();
  const other = await SampleKey.create('Old Key', 'old-key@example.org');
  await other.setProofs([`openpgp4fpr:${fingerprint}`]);
  await sandbox.services.keyserver.publish(other.publicKey);

  const builder = new ManagePage(page, gpg);
  await page.goto(`/proofs#${fingerprint}`);
  await page.getByRole('radio', { name: 'OpenPGP key' }).check();
  await builder
    .field('The other key’s fingerprint')
    .fill(other.fingerprint.replace(/.{4}/g, '$& '));
  await builder.button('Check the proof').click();
  await builder.sees('points to your key');
  await inspectScreen(page, 'proofs-other-key');
  await builder.runCommand('--edit-key');
  const listed = await gpg.shell(`gpg --list-options show-notations --list-sigs ${fingerprint}`);
  expect(listed).toContain(`proof@thurin.id=openpgp4fpr:${other.fingerprint}`);
});
