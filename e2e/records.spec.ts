import { registryCalls } from '@/sandbox/chain/registryCalls';
import { ManagePage } from './pages/ManagePage';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const NEXT = 'AB12CD34EF'.repeat(4);
const HASH = 'ab12'.repeat(16);
const RAILGUN = `0zk1${'qy9x8'.repeat(24)}`;

test('each known record is stored in its valid form, and Scry shows it as what it is', async ({
  page,
  scry,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const manage = new ManagePage(page, gpg);
  const fingerprint = await gpg.newKey();
  const sealed = (await gpg.shell(`echo note | gpg --armor --encrypt -r ${fingerprint}`)).trim();
  await wizard.claim(fingerprint);
  await manage.open();
  await manage.button('Records').click();

  await manage.fillRecord(1, 'canary', 'alive');
  await manage.sees('must be text with a date in it');
  await manage.text('Sign it with your key').click();
  const canary = await manage.runCommand('--clearsign');
  await manage.fillRecord(1, 'canary', canary.replace('I alone', 'we'));
  await manage.sees('not a good one for this text');
  await expect(manage.button('Review the changes')).toBeDisabled();
  await manage.fillRecord(1, 'canary', canary);

  const forms: [string, Record<string, string>][] = [
    ['security', { Text: 'https://example.org/security' }],
    ['successor', { Fingerprint: NEXT.toLowerCase().replace(/.{4}/g, '$& ') }],
    ['affiliation', { With: 'team.eth', Role: 'maintainer' }],
    [
      'releases',
      {
        'New release': 'tool 1.0',
        'SHA-256 of its checksum list': `${HASH}  SHA256SUMS`,
        Date: '2026-01-31',
      },
    ],
    ['railgun', { 'Railgun address': RAILGUN }],
    ['private', { Text: sealed }],
    ['org.example.poem', { Text: 'two\nlines' }],
  ];
  for (const [at, [name, fields]] of forms.entries()) {
    await manage.button('Add a record').click();
    await manage.fillRecord(at + 2, name, fields);
  }
  await expect(manage.button('Review the changes')).toBeEnabled();
  await inspectScreen(page, 'records-forms');
  await manage.saveRecords();

  const [names, values] = await registryCalls(sandbox.chain.client, wallet.address).read(
    'recordsOf',
    wallet.address,
    0n,
  );
  const stored = Object.fromEntries(names.map((name: string, at: number) => [name, values[at]]));
  expect(stored).toEqual({
    'thurin.canary': canary.trim(),
    'thurin.security': 'https://example.org/security',
    'thurin.successor': NEXT,
    'thurin.affiliation': '{"v":1,"with":"team.eth","role":"maintainer"}',
    'thurin.releases': `{"v":1,"releases":[{"name":"tool 1.0","sha256":"${HASH}","date":"2026-01-31"}]}`,
    'thurin.railgun': RAILGUN,
    'thurin.private': sealed,
    'org.example.poem': 'two\nlines',
  });
  expect((await gpg.run(['--verify'], stored['thurin.canary'])).stderr).toContain('Good signature');

  await page.goto(`/eth/${wallet.address}`);
  await scry.sees('Signed by this claim’s key.');
  await scry.sees(/Dated [\d-]+, (today|1 day ago)\./);
  await scry.sees('This is one side’s word');
  await scry.sees('Encrypted.');
  await scry.sees('tool 1.0');
  await expect(scry.claims.locator(`a[href="/pgp/${NEXT}"]`)).toBeVisible();
  await expect(scry.claims.getByRole('link', { name: 'team.eth' })).toHaveAttribute(
    'href',
    '/ens/team.eth',
  );
  await inspectScreen(page, 'scry-records');
});

test('a canary that another key signed gets no check, and a misfit is shown as text', async ({
  page,
  scry,
  gpg,
  owner,
  key,
}) => {
  await owner.attest(await key.payloadFor(owner.address));
  const canary = await gpg.shell(
    `echo All well on 2020-01-01 | gpg --clearsign -u ${await gpg.newKey()}`,
  );
  await owner.setRecord(0, 'canary', canary);
  await owner.setRecord(0, 'successor', 'my <b>next</b> key');
  await page.goto(`/eth/${owner.address}`);
  await scry.sees('It names another key as its signer');
  await scry.sees(/Dated 2020-01-01, [\d,]+ days ago/);
  await scry.sees('my <b>next</b> key');
  await scry.sees('must be a key’s whole fingerprint');
  await expect(scry.text('Signed by this claim’s key')).toBeHidden();
});
