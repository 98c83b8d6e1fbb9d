import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { keyStatement } from '@/lib/text/statements';
import { visibleText } from '@/lib/text/visibleText';
import { Claimant } from '@/sandbox/samples/Claimant';
import type { Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { relayNode } from '@/test/relayNode';
import { startSignet } from '@/test/startSignet';
import { expect, SIGNET, test } from './support/fixtures';

async function claimWith(gpg: Gpg, sandbox: Sandbox, userId: string) {
  const owner = new Claimant(sandbox.chain.client);
  const fingerprint = await gpg.newKey(userId, { options: ['--allow-freeform-uid'] });
  const signing = ['--detach-sign', '--textmode', '-u', fingerprint];
  const { stdout: signature } = await gpg.run(signing, keyStatement(owner.address));
  await owner.attest({ fingerprint, signature, key: await gpg.export(fingerprint) });
  return { owner, fingerprint };
}

test('gpg fetches a claimed key, and later learns of its revocation', async ({
  app,
  gpg,
  sandbox,
}) => {
  const { owner, fingerprint } = await claimWith(gpg, sandbox, 'Hana <hana@example.org>');
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await sandbox.ens.register('hana.eth', owner.address);
  const reader = new Gpg();
  const ask = (...args: string[]) =>
    reader.spawn('gpg', ['--batch', '--keyserver', app.replace('http', 'hkp'), ...args]);
  const listing = async () => (await ask('--with-colons', '--list-keys', fingerprint)).text;
  try {
    // An outage must not make gpg give this keyserver up.
    sandbox.services.setFault('keyserver', '500');
    expect((await ask('--recv-keys', fingerprint)).status).not.toBe(0);
    sandbox.services.setFault('keyserver');
    await expect
      .poll(async () => (await ask('--recv-keys', fingerprint)).stderr)
      .toContain('"Hana <hana@example.org>" imported');
    expect(await listing()).toMatch(/^pub:-:[^]*^sub:-:/m);
    expect((await ask('--recv-keys', fingerprint.slice(-16))).stderr).toContain('not changed');
    for (const search of ['hana.eth', owner.address]) {
      expect((await ask('--with-colons', '--search-keys', search)).text).toContain(fingerprint);
    }

    await gpg.revoke(fingerprint);
    await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
    await owner.revoke(0, 'compromised');
    const refreshed = () => ask('--refresh-keys').then(listing);
    await expect.poll(refreshed, { timeout: 90_000 }).toMatch(/^pub:r:/m);
  } finally {
    await reader.dispose();
  }
});

test('a hostile user ID stays text in the JSON, the SVG, the HKP index and the page', async ({
  gpg,
  page,
  request,
  sandbox,
}) => {
  const userId = `</title><img src=x onerror="alert('é')"> 100%3A &amp; a:b\r\npub:F00D:1::::\nuid:x`;
  const { fingerprint } = await claimWith(gpg, sandbox, userId);

  const json = await request.get(`/api/identity/${fingerprint}`);
  expect(await json.json()).toMatchObject({ claims: [{ verified: true, userIds: [userId] }] });

  const index = await request.get(`/pks/lookup?op=index&options=mr&search=0x${fingerprint}`);
  const rows = (await index.text()).split(/\r|\n/).map((row) => row.split(':'));
  expect(rows.map((row) => `${row[0]} ${row.length}`)).toEqual(['info 3', 'pub 7', 'uid 5', ' 1']);
  expect(rows[1]!.slice(1, 3)).toEqual([fingerprint, '22']);
  expect(decodeURIComponent(rows[2]![1]!)).toBe(userId);

  const badge = (await page.goto(`/badge/${fingerprint}`))!;
  await expect(page.locator('text')).toHaveText([`PGP ${fingerprint.slice(-16)}`, 'verified']);
  expect(await badge.text()).not.toContain('onerror');

  await page.goto(`/pgp/${fingerprint}`);
  await expect(page.getByRole('article').getByRole('listitem').first()).toHaveText(
    visibleText(userId),
  );
  await expect(page.locator('img[src="x"]')).toHaveCount(0);

  const types = [json, index, badge].map((reply) => reply.headers()['content-type']!.split(';')[0]);
  expect(types).toEqual(['application/json', 'text/plain', 'image/svg+xml']);
  for (const reply of [json, index, badge]) {
    expect(reply.headers()).toMatchObject({
      'access-control-allow-origin': '*',
      'cache-control': expect.stringMatching(/^public, max-age=0, s-maxage=\d+$/),
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
    });
  }
});

test('a link preview names the query as text, and gives no result', async ({ request }) => {
  const [head] = (await (await request.get('/ens/a%22%3E%3Cb%3E.eth')).text()).split('</head>');
  expect(head).toMatch(/<title>[^<]*a&quot;&gt;&lt;b&gt;\.eth/);
  expect(head).toMatch(/"og:title" content="[^"]*a&quot;&gt;&lt;b&gt;\.eth/);
  expect(head).toContain('"og:description"');
  expect(head).not.toMatch(/verified/i);
});

test('the API gives the JSON of signet lookup, and describes itself', async ({
  gpg,
  request,
  sandbox,
}) => {
  const { owner } = await claimWith(gpg, sandbox, 'Ivo');
  const lookup = [SIGNET, 'lookup', owner.address, '--json'];
  const env = { ...process.env, ...sandbox.env };
  const printed = JSON.parse((await promisify(execFile)(process.execPath, lookup, { env })).stdout);
  expect(await (await request.get(`/api/identity/${owner.address}`)).json()).toEqual(printed);

  const { schemas } = (await (await request.get('/api/openapi.json')).json()).components;
  expect(schemas.Identity.properties.claims.items.required).toEqual(Object.keys(printed.claims[0]));

  const statuses = { '': 400, '100%25': 400, '%E0%A4%A': 400, 'n%C3%B6body.eth': 404 };
  for (const [query, status] of Object.entries(statuses)) {
    const response = await request.get(`/api/identity/${query}`);
    expect([response.status(), response.headers()['access-control-allow-origin']]).toEqual([
      status,
      '*',
    ]);
    expect(await response.json()).toHaveProperty(status === 400 ? 'error' : 'claims');
  }
});

test('all routes share one lookup, on a node whose URL no visitor sees', async ({
  request,
  sandbox,
}) => {
  const node = await relayNode(sandbox.rpcUrl);
  const env = { ...sandbox.env, SIGNET_SERVER_RPC_URLS: `${node.url}/s3cret` };
  const { urls, stop } = await startSignet(SIGNET, ['serve', '--port', '0'], env);
  const get = (path: string) => request.get(`${urls[0]}${path}`);
  try {
    const { address } = new Claimant(sandbox.chain.client);
    const paths = [
      `/api/identity/${address}`,
      `/badge/${address.toLowerCase()}`,
      `/pks/lookup?op=get&search=${address.slice(2)}`,
    ];
    await Promise.all([...paths, ...paths].map(get));
    expect(node.calls).toEqual(['/s3cret eth_chainId', '/s3cret eth_call']);

    await node.stop();
    const failed = await get('/api/identity/down.eth');
    expect([failed.status(), failed.headers()['retry-after']]).toEqual([503, '3']);
    for (const reply of [failed, await get('/'), await get(`/eth/${address}`)]) {
      const whole = JSON.stringify(reply.headers()) + (await reply.text());
      expect(whole).not.toContain('s3cret');
      expect(whole).not.toContain(node.url);
    }
  } finally {
    await Promise.all([stop(), node.stop()]);
  }
});
