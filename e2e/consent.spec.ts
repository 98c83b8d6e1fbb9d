import type { BrowserContext } from '@playwright/test';
import { unarmor } from 'openpgp';
import { ManagePage } from './pages/ManagePage';
import { expect, test } from './support/fixtures';
import type { HeadlessWallet } from './support/HeadlessWallet';

const WORK = 'Wilhelmina Quist <wq@work.example.org>';
const HOME = 'Bartholomew Oak <oak@home.example.org>';
const PRICED = /gas at .* gwei/;

/** Every form in which bytes could stand in a request. Base64 has three, by where they begin. */
function encodingsOf(secret: Buffer): string[] {
  const base64 = [0, 1, 2].flatMap((skip) => {
    const whole = secret.subarray(skip, secret.length - ((secret.length - skip) % 3));
    return [whole.toString('base64'), whole.toString('base64url')];
  });
  const text = secret.toString('latin1');
  const forms = [text, encodeURIComponent(text), secret.toString('hex'), ...base64];
  return forms.map((form) => form.toLowerCase());
}

const wordsOf = (userId: string) => userId.split(/ <|>/, 2).map((word) => Buffer.from(word));

/** Every 16 bytes in a row, but for those of the fingerprint, by which the key is looked up. */
function runsOf(bytes: Uint8Array, fingerprint: string): Buffer[] {
  return Array.from({ length: bytes.length - 15 }, (_, at) =>
    Buffer.from(bytes.subarray(at, at + 16)),
  ).filter((run) => !Buffer.from(fingerprint, 'hex').includes(run));
}

/** Notes what the pages and their workers send to any host, and to the wallet, from now on. */
function listen(context: BrowserContext, wallet: HeadlessWallet) {
  const sent: string[] = [];
  const earlier = wallet.calls.length;
  context.on('request', (request) =>
    sent.push(request.url(), JSON.stringify(request.headers()), request.postData() ?? ''),
  );
  return (secrets: Buffer[]): string[] => {
    const all = [...sent, JSON.stringify(wallet.calls.slice(earlier))].join('\n').toLowerCase();
    return secrets.flatMap(encodingsOf).filter((form) => all.includes(form));
  };
}

test('no request holds a user ID or a piece of the key until the person consents', async ({
  context,
  page,
  wizard,
  gpg,
  wallet,
}) => {
  const fingerprint = await gpg.newKey(HOME);
  await gpg.run(['--quick-add-uid', fingerprint, WORK]);
  await gpg.run(['--quick-set-primary-uid', fingerprint, WORK]);
  const leaked = listen(context, wallet);
  await wizard.toSignatureStep(fingerprint);
  const signed = await wizard.runCommand('--clearsign');
  const signature = /-----BEGIN PGP SIGNATURE[^]*END PGP SIGNATURE-----/.exec(signed)![0];
  await wizard.signedMessage.fill(signed);
  await wizard.publicKey.fill(await gpg.shell(`gpg --armor --export ${fingerprint}`));
  await wizard.button('Continue').click();
  await wizard.sees(PRICED);
  await wizard.sees(/A stored byte takes about \d/);
  await wizard.text('No ETH? Have someone else pay').click();
  await expect(wizard.button('Sign a permission')).toBeDisabled();
  expect(
    leaked([
      ...[WORK, HOME].flatMap(wordsOf),
      ...runsOf(await gpg.export(fingerprint), fingerprint),
      ...runsOf((await unarmor(signature)).data as unknown as Uint8Array, fingerprint),
    ]),
  ).toEqual([]);

  await test.step('the tick has the true bytes simulated', async () => {
    await wizard.consent.check();
    await expect.poll(() => leaked(wordsOf(WORK))).toHaveLength(2);
    expect(wallet.transactions).toEqual([]);
  });

  await test.step('it does not cover a later choice, nor does a sponsor learn of that', async () => {
    const home = page.getByRole('checkbox', { name: 'Bartholomew' });
    await home.check();
    await expect(wizard.consent).not.toBeChecked();
    await wizard.sees(PRICED);
    await home.uncheck();
    await expect(wizard.consent).toBeChecked();
    await wizard.button('Sign a permission').click();
    await wizard.sees('Waiting for a sponsor');
    expect(leaked(wordsOf(HOME))).toEqual([]);
  });
});

test('nor does any before an update', async ({ context, page, wizard, gpg, wallet }) => {
  const fingerprint = await gpg.newKey(WORK);
  await wizard.claim(fingerprint);
  await gpg.run(['--quick-add-uid', fingerprint, HOME]);
  const manage = new ManagePage(page, gpg);
  const leaked = listen(context, wallet);
  await manage.open();
  await manage.button('Update the stored key').click();
  await wizard.publicKey.fill(await gpg.shell(`gpg --armor --export ${fingerprint}`));
  await page.getByRole('checkbox', { name: 'Bartholomew' }).check();
  await manage.sees('Adds the user ID');
  await manage.sees(PRICED);
  const key = runsOf(await gpg.export(fingerprint), fingerprint);
  expect(leaked([...wordsOf(HOME), ...key])).toEqual([]);

  await wizard.consent.check();
  await expect.poll(() => leaked(wordsOf(HOME))).toHaveLength(2);
});
