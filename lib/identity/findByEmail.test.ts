import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { wkdUrlsOf } from '@/lib/keyserver/webKeyDirectory';
import { joinBytes } from '@/lib/packets/bytes';
import { parseSettings } from '@/lib/settings/parseSettings';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { lookUp } from './lookUp';
import { openPgp } from './openPgp';
import { parseSearch } from './parseQuery';
import { personalSources } from './sources';

const [DIRECT, ADVANCED] = ['mail.example', 'openpgpkey.mail.example'];

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterEach(() => ['keyserver', DIRECT, ADVANCED].forEach((each) => sandbox.services.setFault(each)));
afterAll(() => sandbox.stop());

async function find(email: string, mayAskDomain = false) {
  const settings = parseSettings(sandbox.env);
  const askDomain = mayAskDomain ? settings : undefined;
  const found = await lookUp(parseSearch(email), personalSources(settings, openPgp), { askDomain });
  return { ...found.email, claims: found.claims.map((each) => `${each.owner} ${each.status}`) };
}

async function claimed(email = `${randomUUID()}@mail.example`) {
  const owner = new Claimant(sandbox.chain.client);
  const key = await SampleKey.create('Test', email);
  await owner.attest(await key.payloadFor(owner.address));
  return { email, key, address: owner.address, good: `${owner.address} good` };
}

test('the keyserver is asked first, and the domain not at all when it has the key', async () => {
  const { email, key, good } = await claimed();
  await sandbox.services.keyserver.publish(key.publicKey);
  let asked = 0;
  for (const host of [DIRECT, ADVANCED])
    sandbox.services.setFault(host, () => new Response(`${++asked}`));
  expect(await find(email.toUpperCase(), true)).toMatchObject({
    foundBy: 'keyserver',
    claims: [good],
  });
  expect(await find('nobody@mail.example')).toMatchObject({ foundBy: null, domainWaits: true });
  expect(asked).toBe(0);
});

test.each([
  ['advanced', DIRECT],
  ['direct', ADVANCED],
] as const)(
  'the %s method finds a key, though the other host is not there',
  async (method, other) => {
    const { email, key, good } = await claimed();
    sandbox.wkd.publish(email, key.publicKey, method);
    sandbox.services.setFault(other, 'drop');
    expect(await find(email)).toMatchObject({ foundBy: null, claims: [] });
    expect(await find(email, true)).toMatchObject({ foundBy: 'wkd', claims: [good] });
    expect(await find('nobody@mail.example', true)).toMatchObject({
      foundBy: null,
      domainWaits: false,
    });
  },
);

test('of the keys that are served, only those that name the address count', async () => {
  const first = await claimed();
  const [second, stranger] = [await claimed(first.email), await claimed()];
  sandbox.wkd.publish(
    first.email,
    joinBytes([stranger, first, second].map(({ key }) => key.publicKey)),
  );
  sandbox.services.setFault('keyserver', ({ url }) =>
    url.includes('by-email')
      ? new Response(new Uint8Array(stranger.key.publicKey))
      : new Response(null, { status: 404 }),
  );
  expect((await find(first.email, true)).claims.sort()).toEqual([first.good, second.good].sort());
});

test('a revocation that only the domain serves ends the claim', async () => {
  const { email, key, address } = await claimed();
  await key.revoke();
  sandbox.wkd.publish(email, key.publicKey);
  expect((await find(email, true)).claims).toEqual([`${address} ended`]);
});

test.each(['429', '500', 'html', 'drop'] as const)(
  'an outage (%s) is never "no key"',
  async (fault) => {
    const { email, key, good } = await claimed();
    sandbox.services.setFault('keyserver', fault);
    await expect(find(email)).rejects.toMatchObject({ source: 'email' });
    await expect(find(email, true)).rejects.toMatchObject({ source: 'email' });
    sandbox.wkd.publish(email, key.publicKey);
    expect(await find(email, true)).toMatchObject({ foundBy: 'wkd', claims: [good] });

    sandbox.services.setFault('keyserver');
    for (const host of [DIRECT, ADVANCED]) sandbox.services.setFault(host, fault);
    await expect(find(email, true)).rejects.toMatchObject({ source: 'wkd' });
  },
);

test('the file’s name is the one that gpg works out', async () => {
  const gpg = new Gpg();
  onTestFinished(() => gpg.dispose());
  for (const email of ['Joe.Doe+pgp@mail.example', 'ZOË@mail.example']) {
    const fingerprint = await gpg.newKey(`Test <${email}>`);
    const listing = await gpg.shell(`gpg --list-keys --with-wkd-hash ${fingerprint}`);
    const file = `hu/${/(\w{32})@/.exec(listing)![1]}?l=${encodeURIComponent(email.split('@')[0]!)}`;
    expect(wkdUrlsOf(email).map(String)).toEqual([
      `https://${ADVANCED}/.well-known/openpgpkey/${DIRECT}/${file}`,
      `https://${DIRECT}/.well-known/openpgpkey/${file}`,
    ]);
  }
});

test.each([
  'a@127.0.0.1',
  'a@printer.local',
  'a@0x7f.1',
  'a@mail.example#.b.org',
  'a@mail.example?.b.org',
])('no domain is asked for %s', (email) => expect(wkdUrlsOf(email)).toEqual([]));
