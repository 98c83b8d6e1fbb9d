import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSignet } from '@/test/startSignet';
import { expect, SIGNET, test } from './support/fixtures';
import { NGINX, startNginx } from './support/startNginx';

test.skip(!NGINX, 'nginx is not installed');
test.use({ ignoreHTTPSErrors: true });

test('the nginx recipe serves Signet over TLS, and loses nothing as each copy restarts', async ({
  page,
  request,
  sandbox,
}) => {
  const owner = new Claimant(sandbox.chain.client);
  const key = await SampleKey.create('Nina', 'nina@example.org');
  await owner.attest(await key.payloadFor(owner.address));

  const startCopy = (port: string) => startSignet(SIGNET, ['serve', '--port', port], sandbox.env);
  const copies = await Promise.all([startCopy('0'), startCopy('0')]);
  const ports = copies.map(({ urls }) => new URL(urls[0]!).port);
  let nginx: Awaited<ReturnType<typeof startNginx>> | undefined;
  try {
    nginx = await startNginx(ports);
    const { url, plainUrl, logs } = nginx;
    const get = (path: string) => request.get(url + path);

    await test.step('a browser is led to HTTPS, and gets a verdict there', async () => {
      const plain = await request.get(`${plainUrl}/scry`, { maxRedirects: 0 });
      expect(plain.headers().location).toBe('https://signet.example/scry');
      const reply = (await page.goto(`${url}/eth/${owner.address}/claims`))!;
      expect(reply.headers()).toHaveProperty('strict-transport-security');
      await expect(page.getByText('Verified claim', { exact: true })).toBeVisible();
      await page.close();
    });

    await test.step('each copy restarts under a stream of requests', async () => {
      const failures: string[] = [];
      let answered = 0;
      let streaming = true;
      const streams = ['/', '/manifest.json', '/llms.txt'].map(async (path) => {
        while (streaming) {
          const status = await get(path).then((reply) => reply.status(), String);
          if (status !== 200) failures.push(`${path}: ${status}`);
          answered++;
        }
      });
      const flow = () => expect.poll(() => answered).toBeGreaterThan(answered + 20);
      try {
        for (const [index, port] of ports.entries()) {
          await flow();
          expect(await copies[index]!.stop()).toBe(0);
          await flow();
          expect(await (await get(`/pgp/${key.fingerprint}.asc`)).text()).toContain('PUBLIC KEY');
          copies[index] = await startCopy(port);
        }
      } finally {
        streaming = false;
        await Promise.all(streams);
      }
      expect(failures).toEqual([]);
      expect(logs(), 'requests did meet a stopped copy').toContain('Connection refused');
    });

    await test.step('each kind of lookup is limited, as the API says, and not logged', async () => {
      const { address } = new Claimant(sandbox.chain.client);
      for (const path of [
        `/eth/${address}.asc`,
        `/api/identity/${address}`,
        `/badge/${address}`,
        `/pks/lookup?op=get&search=${address}`,
      ]) {
        await expect(async () => {
          const replies = await Promise.all(Array.from({ length: 120 }, () => get(path)));
          const refused = replies.find((reply) => reply.status() === 503)!;
          expect((await refused.json()).error).toContain('Too many requests');
          expect(refused.headers()).toMatchObject({
            'access-control-allow-origin': '*',
            'content-type': 'application/json',
            'retry-after': '3',
          });
        }, path).toPass({ intervals: [0], timeout: 30_000 });
      }
      expect((await get(`/eth/${address}`)).status()).toBe(200);
      expect(logs()).not.toContain(address);
    });
  } finally {
    await Promise.all([nginx?.stop(), ...copies.map((copy) => copy.stop())]);
  }
});
