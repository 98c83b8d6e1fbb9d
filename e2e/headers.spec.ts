import { listen } from '@/sandbox/services/listen';
import { expect, test } from './support/fixtures';

const POLICY = 'content-security-policy';

test('every reply has a policy, and each page a nonce of its own', async ({ request }) => {
  const nonces = new Set<string>();
  const pages = ['/', '/ens/name.eth', '/no/such/page', '/api/no-such-route'];
  for (const path of [...pages, '/manifest.json', '/icon.svg']) {
    const response = await request.get(path);
    const headers = response.headers();
    expect(headers, path).toMatchObject({
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      [POLICY]: expect.stringContaining("default-src 'none'"),
    });
    expect(headers[POLICY]).not.toContain('eval');
    if (!pages.includes(path)) continue;
    expect(headers[POLICY]).toContain('frame-ancestors https://app.safe.global;');
    const nonce = /script-src 'self' 'nonce-([^']+)';/.exec(headers[POLICY]!)![1]!;
    const inline = (await response.text()).match(/<script(?![^>]* src=)[^>]*>/g)!;
    expect(inline.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(pages.length);
});

test('a script is the same in Brotli, in gzip and plain', async ({ request }) => {
  const path = /\/_next\/static\/chunks\/[\w.~-]+\.js/.exec(
    await (await request.get('/')).text(),
  )![0];
  const bodies = new Set<string>();
  for (const [accepted, used] of [
    ['gzip, deflate, br, zstd', 'br'],
    ['gzip', 'gzip'],
    ['identity', undefined],
  ]) {
    const response = await request.get(path, { headers: { 'accept-encoding': accepted! } });
    expect(response.headers()['content-encoding']).toBe(used);
    expect(response.headers()).toMatchObject({
      vary: expect.stringContaining('Accept-Encoding'),
      'cache-control': expect.stringContaining('immutable'),
      [POLICY]: expect.stringContaining("script-src 'self'"),
    });
    bodies.add(await response.text());
  }
  expect(bodies.size).toBe(1);
});

test('Safe can read the manifest and the icon that it names', async ({ request }) => {
  const manifest = await request.get('/manifest.json');
  const { name, description, iconPath } = await manifest.json();
  expect([name, typeof description]).toEqual(['Signet', 'string']);
  for (const response of [manifest, await request.get(`/${iconPath}`)]) {
    expect(response.status()).toBe(200);
    expect(response.headers()['access-control-allow-origin']).toBe('*');
  }
});

// These breach the policy on purpose, so they keep out of the context that the fixtures watch.
test('the browser runs no script that is slipped into a page', async ({ browser, app }) => {
  const page = await browser.newPage();
  await page.goto(app);
  const blocked = await page.evaluate(() => {
    const script = Object.assign(document.createElement('script'), { text: 'window.ran = true' });
    return new Promise((resolve) => {
      addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
      document.body.append(script);
    });
  });
  expect([blocked, await page.evaluate('window.ran')]).toEqual(['inline', undefined]);
  await page.close();
});

test('a page of another origin cannot frame the app', async ({ browser, app }) => {
  const headers = { 'content-type': 'text/html' };
  const stranger = await listen(() => new Response(`<iframe src="${app}"></iframe>`, { headers }));
  const page = await browser.newPage();
  const refusal = page.waitForEvent('requestfailed');
  await page.goto(stranger.url);
  expect((await refusal).failure()?.errorText).toBe('net::ERR_BLOCKED_BY_RESPONSE');
  await page.close();
  await stranger.stop();
});

test('a page at Safe’s origin can frame the app', async ({ app, context, page }) => {
  const safe = 'https://app.safe.global/';
  const body = `<iframe src="${app}" width="900" height="900"></iframe>`;
  await page.route(safe, (route) => route.fulfill({ contentType: 'text/html', body }));
  // Served by the test, since Chromium keeps a public page away from loopback.
  await context.route(`${app}/**`, async (route) =>
    route.fulfill({ response: await route.fetch() }),
  );
  await page.goto(safe);
  await expect(page.frameLocator('iframe').getByRole('heading', { level: 1 })).toBeVisible();
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});
