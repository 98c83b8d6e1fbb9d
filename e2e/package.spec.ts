import { build } from 'esbuild';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { NETWORKS } from '@/lib/settings/networks';
import { listen } from '@/sandbox/services/listen';
import { installPackage } from '@/test/installPackage';
import { startSignet } from '@/test/startSignet';
import { WizardPage } from './pages/WizardPage';
import { expect, test as base } from './support/fixtures';

const test = base.extend<{ demo: { urls: string[]; project: string } }>({
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const installed = await installPackage();
      try {
        const { urls, stop } = await startSignet(installed.signet, ['demo', '--port', '0']);
        await use({ urls, project: installed.project });
        await stop();
      } finally {
        installed.dispose();
      }
    },
    { timeout: 600_000 },
  ],
});

/** Bundles a program in that project with esbuild's defaults, and serves it as a page. */
async function serveProgram(resolveDir: string, contents: string) {
  const stdin = { contents, resolveDir };
  const built = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(built.warnings).toEqual([]);
  const script = built.outputFiles[0]!.text;
  return listen(({ url }) => {
    const [type, body] = url.endsWith('.js')
      ? ['text/javascript', script]
      : ['text/html', '<script type="module" src="program.js"></script>'];
    return new Response(body, { headers: { 'content-type': `${type}; charset=utf-8` } });
  });
}

test('the installed package’s demo takes a claim, and its library finds it from a browser', async ({
  page,
  gpg,
  demo,
}) => {
  const [app, chain, keyserver] = demo.urls as [string, string, string];
  const fingerprint = await gpg.newKey();
  const wizard = new WizardPage(page, gpg);
  await page.goto(app);
  await wizard.button('Use the test wallet').click();
  await wizard.button('Continue').click();
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress();
  await wizard.publish();
  await wizard.seesSuccess();

  const { claims } = await (await page.request.get(`${app}/api/identity/${fingerprint}`)).json();
  expect(claims).toMatchObject([{ fingerprint, verified: true }]);
  const client = createChainClient({ network: NETWORKS.sandbox, rpcUrls: [chain] });
  expect(await readClaims(client, claims[0].owner)).toMatchObject([{ fingerprint }]);

  const where = JSON.stringify({ network: 'sandbox', rpcUrls: [chain], keyserverUrl: keyserver });
  const site = await serveProgram(
    demo.project,
    `import { encryptTo, lookUp } from 'signet-pgp';
    const options = { query: '${fingerprint}', ...${where} };
    const { claims } = await lookUp(options);
    const { armored } = await encryptTo({ ...options, data: 'From a browser' });
    document.body.textContent = JSON.stringify({ claims, armored });`,
  );
  try {
    await page.goto(site.url);
    const answer = JSON.parse((await page.getByText('PGP MESSAGE').textContent())!);
    expect(answer.claims).toEqual(claims);
    expect((await gpg.run(['--decrypt'], answer.armored)).text).toBe('From a browser');
  } finally {
    await site.stop();
  }
});
