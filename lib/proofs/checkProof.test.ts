import { argon2id } from '@noble/hashes/argon2';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { createKeyserver, type Keyserver } from '@/sandbox/keyserver/createKeyserver';
import { postProof } from '@/sandbox/proofs/postProof';
import { createProofServices, type ProofServices } from '@/sandbox/proofs/ProofServices';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { checkProof, type CheckProofOptions } from './checkProof';
import { describeProof, listProofs } from './describeProof';
import { CHECKED_PROVIDERS, matchProof, PROVIDERS } from './providers';

const KEY = 'AB12'.repeat(10);
const TOKEN = `openpgp4fpr:${KEY}`;
const SCRY_LINK = `https://scry.thurin.id/#/pgp/${KEY}`;

const unpadded = (bytes: Uint8Array | string) =>
  Buffer.from(bytes).toString('base64').replace(/=/g, '');
const digest = argon2id(TOKEN.toLowerCase(), 'some salt', { m: 16, t: 2, p: 1, dkLen: 16 });
const HASHED = `$argon2id$v=19$m=16,t=2,p=1$${unpadded('some salt')}$${unpadded(digest)}`;
/** The reasons given for a forgery about which the service said no clear no. */
const NEITHER = /anyone can link|was not followed|does not show|no name/;

let services: ProofServices;
let keyserver: Keyserver;
beforeEach(async () => {
  keyserver = createKeyserver();
  services = await createProofServices({ publishKey: keyserver.publish });
  services.hosts['keys.example'] = keyserver.handle;
});

/** Hands each request to its stand-in, in memory. */
const standIns: typeof fetch = async (url, init) => {
  const request = new Request(url, init);
  const response = await services.hosts[new URL(request.url).hostname]!(request);
  const location = init?.redirect === 'follow' && response.headers.get('location');
  return location ? standIns(new URL(location, request.url), init) : response;
};

const check = (uri: string, options: Partial<CheckProofOptions> = {}, fingerprint = KEY) =>
  checkProof(uri, fingerprint, {
    fetch: standIns,
    keyserverUrl: 'https://keys.example',
    pgp: { describeKeys },
    askKeyNamedHost: true,
    ...options,
  });
const gist = (text: string, more = {}) =>
  services.github.addGist({ owner: 'alice', files: { 'a.md': 'hello', 'b.md': text }, ...more });
const cast = (text: string, more = {}) => services.farcaster.addCast('alice', { text, ...more });
const shortened = (castUrl: string) => castUrl.slice(0, -32);

const SAMPLES = CHECKED_PROVIDERS.flatMap((provider) =>
  provider.samples.map((uri) => ({ provider, uri })),
);
const postAndCheck = async (uri: string, text: string, options?: Partial<CheckProofOptions>) =>
  check((await postProof(services, uri, text))!, options);

test.each(PROVIDERS)('$name alone takes its samples', (provider) => {
  for (const uri of provider.samples) {
    expect(matchProof(uri)?.provider, uri).toBe(provider);
    expect(describeProof(uri).account, uri).toMatch(/^[ -~]+$/);
  }
});

test.each(CHECKED_PROVIDERS)('$name passes no forgery', async ({ id }) => {
  const forgeries = (await services.standInFor(id).forge(TOKEN)).filter(
    ([uri]) => describeProof(uri).provider === id,
  );
  expect(forgeries).not.toEqual([]);
  for (const [uri, words] of forgeries) {
    const { status, reason } = await check(uri);
    expect(reason, uri).toContain(words);
    expect(status, uri).toBe(NEITHER.test(words) ? 'could-not-check' : 'failed');
  }
});

describe.each(SAMPLES)('$uri', ({ provider, uri }) => {
  test.each([
    provider.setup?.text(KEY) ?? TOKEN,
    TOKEN.toLowerCase(),
    `(${TOKEN.toUpperCase()}).`,
    `openpgp4fpr: ${KEY.replace(/.{4}/g, '$& ')}`,
    `My key: ${HASHED}.`,
  ])('is verified by %s', async (text) => {
    const proof = await postAndCheck(uri, text);
    expect(proof).toMatchObject({ provider: provider.id, status: 'verified' });
  });

  test.each([
    `${TOKEN}0`,
    TOKEN.slice(0, -1),
    KEY,
    `openpgp4fpr:${KEY.slice(-16)}`,
    `https://keyoxide.org/${'EF56'.repeat(10)}`,
  ])('fails on %s', async (text) => {
    const reason = expect.stringContaining(`${TOKEN} is not in`);
    expect(await postAndCheck(uri, text)).toMatchObject({ status: 'failed', reason });
  });

  test.each([
    SCRY_LINK,
    `https://keyoxide.org/${KEY}`,
    `My friend: https://keyoxide.org/${TOKEN}`,
    `Ask keyoxide.org/hkp/${TOKEN}`,
    'https://keyoxide.org/friend@example.org',
  ])('is neither verified nor failed by %s, which may be a friend’s', async (text) => {
    const reason = expect.stringContaining('anyone can link');
    expect(await postAndCheck(uri, text)).toMatchObject({ status: 'could-not-check', reason });
  });

  test('fails when nothing is there, if the service says so', async () => {
    // Misskey's "no such account" is a bare 404.
    const vague = services.standInFor(provider.id).neverSaysMissing || uri.includes('misskey');
    expect((await check(uri)).status).toBe(vague ? 'could-not-check' : 'failed');
  });

  test.each<[string, typeof fetch]>([
    ['rate limit', async () => new Response('', { status: 429 })],
    ['HTTP 401', async () => Response.json({ error: 'closed' }, { status: 401 })],
    ['HTTP 503', async () => new Response('', { status: 503 })],
    [
      'could not be read',
      async () => new Response(`<p>${TOKEN}</p>`, { headers: { 'content-type': 'text/html' } }),
    ],
    ['could not be read', async () => Response.json({ other: TOKEN })],
    ['HTTP 404', async () => new Response('<h1>No such site</h1>', { status: 404 })],
    [
      'HTTP 404',
      async () => Response.json({ error: { code: 'UNKNOWN_API_ENDPOINT' } }, { status: 404 }),
    ],
    ['HTTP 404', async () => Response.json({ error: '404 Not Found' }, { status: 404 })],
    ['could not be reached', () => Promise.reject(new TypeError('fetch failed'))],
    ['2 MiB', async () => new Response(' '.repeat(2 * 2 ** 20 + 1))],
  ])('could not be checked: %s', async (words, fetch) => {
    const reason = expect.stringContaining(words);
    expect(await check(uri, { fetch })).toMatchObject({ status: 'could-not-check', reason });
  });

  test('gives up on a silent service, and names the limit', async () => {
    const silent: typeof fetch = (_, init) =>
      new Promise((_, reject) => {
        init!.signal!.throwIfAborted();
        init!.signal!.addEventListener('abort', reject);
      });
    expect(await check(uri, { fetch: silent, timeoutMs: 10 })).toMatchObject({
      status: 'could-not-check',
      reason: expect.stringContaining('limit of 0.01 s'),
    });
  });

  test('asks over https, with no cookies or referrer', async () => {
    const fetch = vi.fn(standIns);
    await check(uri, { fetch });
    expect(fetch).toHaveBeenCalledWith(
      expect.stringMatching(/^https:/),
      expect.objectContaining({ credentials: 'omit', referrerPolicy: 'no-referrer' }),
    );
  });
});

const repo = (more: object) =>
  services.github.addRepository('alice/x', { description: TOKEN, ...more });

test.each<[string, () => string]>([
  ['is not in', () => services.dns.setName('a.example', { txt: [['openpgp4fpr:'], [KEY]] })],
  ['is not in', () => services.dns.setName('a.example', { txt: [[TOKEN, '00']] })],
  ['is not in', () => services.dns.setName('a.example', {})],
  ['suspended', () => services.mastodon.setAccount('alice', { note: TOKEN, suspended: true })],
  ['is not in', () => services.mastodon.setAccount('alice', { note: `<b>${TOKEN}</b>00` })],
])('fails, saying "%s" (%#)', async (words, post) => {
  const reason = expect.stringContaining(words);
  expect(await check(post())).toMatchObject({ status: 'failed', reason });
});

test.each<[string, () => string]>([
  ['a token past the first megabyte of a gist', () => gist(`${' '.repeat(1_100_000)}${TOKEN}`)],
  ['a token at the head of a gist’s huge file', () => gist(`${TOKEN}${' '.repeat(2_200_000)}`)],
  [
    'a small file of a gist, left out for a huge one’s sake',
    () => gist('', { files: { huge: ' '.repeat(2_200_000), small: TOKEN } }),
  ],
  [
    'a token in a list',
    () => services.mastodon.setAccount('alice', { note: `<li>${TOKEN}</li><li>a cat</li>` }),
  ],
  ['a repository renamed by its owner', () => repo({ movedTo: 'Alice/y' })],
  ['split strings', () => services.dns.setName('a.example', { txt: [['"\\ openpgp4fpr:', KEY]] })],
  [
    'a CNAME',
    () => {
      services.dns.setName('b.example', { txt: [[TOKEN]] });
      return services.dns.setName('_pgp.a.example', { cname: 'b.example' });
    },
  ],
  [
    'a token cut into spans',
    () =>
      services.mastodon.setAccount('alice', {
        fields: { Key: `<a><span>openpgp4fpr&#58;AB</span><span>${KEY.slice(2)}</span></a>` },
      }),
  ],
  ["Thurin's words and link", () => cast(`Verifying my identity with  ${SCRY_LINK}`)],
  ["Thurin's words and an embed", () => cast('Verifying my identity', { embeds: [SCRY_LINK] })],
])('accepts %s', async (_, post) => {
  expect((await check(post())).status).toBe('verified');
});

test('a gist’s file that is cut off after the fingerprint may go on with a digit', async () => {
  const uri = gist('', { files: { a: `${TOKEN.padStart(1_000_000)}0` } });
  expect((await check(uri)).status).toBe('failed');
});

test("GitHub's rate limit is not a failure", async () => {
  services.github.rateLimited = true;
  const reason = expect.stringContaining('rate limit');
  expect(await check(gist(TOKEN))).toMatchObject({ status: 'could-not-check', reason });
});

describe('DNS', () => {
  test('asks Google only when Cloudflare fails', async () => {
    const uri = services.dns.setName('a.example', { txt: [['openpgp4fpr:', KEY]] });
    const fetch = vi.fn(standIns);
    await check(uri, { fetch });
    fetch.mockRejectedValueOnce(new TypeError('fetch failed'));
    expect((await check(uri, { fetch })).status).toBe('verified');
    const hosts = fetch.mock.calls.map(([url]) => new URL(String(url)).host);
    expect(hosts).toEqual(['cloudflare-dns.com', 'cloudflare-dns.com', 'dns.google']);
  });

  test('takes a server failure for no answer', async () => {
    const uri = services.dns.setName('a.example', { serverFails: true });
    expect((await check(uri)).status).toBe('could-not-check');
  });

  test('shows a look-alike name in punycode', () => {
    expect(describeProof('dns:\u0430pple.com').account).toBe('xn--pple-43d.com');
  });
});

describe('Farcaster', () => {
  const chatter = (count: number) => Array.from({ length: count }, () => cast('gm'));

  test('needs both Thurin’s words and the whole link', async () => {
    const shared = cast('Look at this', { embeds: [SCRY_LINK] });
    for (const uri of [shared, cast(`Verifying my identity ${SCRY_LINK}0`)]) {
      expect((await check(uri)).status).toBe('could-not-check');
    }
  });

  test('completes a short hash, past removals and a newer cast that shares it', async () => {
    const uri = cast(TOKEN);
    services.farcaster.deleteCast(chatter(700)[0]!);
    cast('gm', { hash: `${uri.slice(-42, -32)}${'0'.repeat(32)}` });
    expect(await check(shortened(uri))).toMatchObject({ status: 'verified', completedUri: uri });
  });

  test('turns to the next node when one knows the name but fails on the cast', async () => {
    const uri = cast(TOKEN);
    const fetch: typeof standIns = (url, init) =>
      /snap\..*\/v1\/cast/.test(String(url))
        ? Promise.resolve(new Response('', { status: 503 }))
        : standIns(url, init);
    for (const each of [uri, shortened(uri)]) {
      expect((await check(each, { fetch })).status).toBe('verified');
    }
  });

  test('calls an unfinished search "could not check", while the full hash needs none', async () => {
    const uri = cast(TOKEN);
    chatter(2_000);
    expect((await check(shortened(uri))).status).toBe('could-not-check');
    expect((await check(uri)).status).toBe('verified');
  });
});

describe('a host that only the key names', () => {
  const pathsOn = (host: string) =>
    [
      '@alice',
      '@alice/1',
      'users/alice',
      'u/alice',
      'alice/forgejo_proof',
      'alice/gitlab_proof',
      'alice/keyoxide_proof',
      `.well-known/openpgpkey/hu/${'y'.repeat(32)}`,
    ].map((path) => `${host}/${path}`);

  test.each(pathsOn('https://social.example'))('%s waits for consent', async (uri) => {
    const fetch = vi.fn();
    const proof = await check(uri, { fetch, askKeyNamedHost: false });
    expect(proof).toMatchObject({ status: 'unchecked', keyNamedHost: 'social.example' });
    expect(fetch).not.toHaveBeenCalled();
  });

  const refused = [
    ...['192.0.2.1', '3221225985', '0xc0.0.2.1', '[2001:db8::1]', 'localhost', 'LOCALHOST.'],
    ...['a.localhost', 'printer.local', 'nas', 'a.internal', 'a.home.arpa', 'a.example:8443'],
    'github.com@a.example',
  ].flatMap((host) => pathsOn(`https://${host}`));
  test.each([...refused, ...pathsOn('http://a.example')])('%s is never asked', async (uri) => {
    const fetch = vi.fn();
    const mirrors = { [new URL(uri).hostname]: 'https://mirror.example' };
    const proof = await check(uri, { fetch, mirrors });
    expect(proof).toMatchObject({ status: 'unchecked', checkable: false, link: null });
    expect(fetch).not.toHaveBeenCalled();
  });

  test('is not followed when it redirects', async () => {
    const fetch = vi.fn(async () => Response.redirect('https://printer.local/', 302));
    const proof = await check('https://social.example/@alice', { fetch });
    expect(proof.status).toBe('could-not-check');
    const call = [
      expect.stringMatching(/^https:\/\/social\.example\//),
      expect.objectContaining({ redirect: 'manual' }),
    ];
    expect(fetch.mock.calls).toEqual([call, call]);
  });

  test('cannot borrow the name of a well-known forge', () => {
    expect(describeProof('https://git.example/alice/x')).toMatchObject({
      service: 'Self-hosted Forgejo',
      account: 'git.example/alice',
    });
  });
});

test.each([
  'https://reddit.com/user/alice',
  'https://x.com/@alice',
  'https://stackoverflow.com/users/alice',
  'https://notstackoverflow.com/u/1/alice',
  'https://discord.com/login',
  'openpgp4fpr:AB12AB12AB12AB12',
  'xmpp:\u0430lice@chat.example',
  'https://github.com.example/alice/proof',
  'https://github.com/alice/proof/issues/1',
  'https://gist.github.com/alice',
  'https://gitlab.com/alice/proof/-/issues/1',
  'dns:a.example/x',
  'dns:192.0.2.1',
  'javascript:alert(1)',
  'https://github.com/ali\u202ece/proof',
  '',
])('no provider takes "%s"', (uri) => {
  expect(describeProof(uri)).toMatchObject({ provider: null, status: 'unchecked', link: null });
});

test.each([
  ['https://stackoverflow.com/users/1', 'stackexchange'],
  ['https://lobste.rs/u/alice', 'lobsters'],
  ['https://github.com/alice/keyoxide_proof', 'github-repo'],
  ['https://gitlab.com/alice/forgejo_proof', 'gitlab'],
  ['https://git.sr.ht/~alice/gitlab_proof', 'sourcehut'],
  ['https://gitlab.example/alice/keyoxide_proof', 'gitlab'],
  ['https://git.example/a/proof', 'codeberg'],
])('%s goes to %s, though a wider pattern fits it too', (uri, provider) => {
  expect(describeProof(uri).provider).toBe(provider);
});

describe('a link to the key’s page', () => {
  const inField = (value: string) => services.mastodon.setAccount('alice', { fields: { value } });
  const asMastodonCuts = (link: string) =>
    `<a href="${link}" rel="me"><span class="invisible">https://</span><span class="ellipsis">${link.slice(8, 38)}</span><span class="invisible">${link.slice(38)}</span></a>`;

  test.each([
    `https://keyoxide.org/${KEY.toLowerCase()}`,
    `https://keyoxide.org/hkp/${KEY}/`,
    `https://keyoxide.org/openpgp4fpr%3A${KEY}`,
    `https://thurin.id/pgp/${KEY}`,
    SCRY_LINK,
  ])('%s counts as a whole field, and nowhere else', async (link) => {
    const shortened = `<a href="${link}">${link.slice(0, 24)}…</a>`;
    for (const value of [link, asMastodonCuts(link), shortened]) {
      expect((await check(inField(value))).status, value).toBe('verified');
      expect((await check(inField(`My friend: ${value}`))).status, value).toBe('could-not-check');
      const inBio = services.mastodon.setAccount('alice', { note: `<p>${value}</p>` });
      expect((await check(inBio)).status, value).toBe('could-not-check');
    }
  });

  test.each([
    `https://keyoxide.org/${KEY.slice(-16)}`,
    `https://keyoxide.org/${KEY}0`,
    `https://keyoxide.org/${KEY}/../friend`,
    `https://keyoxide.org.example/${KEY}`,
    `https://far.example/keyoxide.org/${KEY}`,
    'https://keyoxide.org/wkd/alice@example.org',
    `<a href="https://keyoxide.org/${KEY}">My friend</a>`,
  ])('%s is neither verified nor failed, even as a whole field', async (value) => {
    expect((await check(inField(value))).status).toBe('could-not-check');
  });

  const link = `https://keyoxide.org/${KEY}`;
  const actor = { type: 'Person', id: 'https://fedi.example/1', preferredUsername: 'alice' };
  const lichess = (line: string) => ({
    username: 'alice',
    profile: { links: `a.example\r\n${line}\r\n` },
  });
  const orcid = '0000-0000-0000-0001';
  const urls = { 'researcher-url': [{ url: { value: link } }] };
  test.each<[string, object]>([
    ['https://fedi.example/users/alice', { ...actor, attachment: [{ name: 'Key', value: link }] }],
    ['https://forum.example/u/alice', { user: { username: 'alice', website: link } }],
    ['https://lichess.org/@/alice', lichess(link)],
    ['https://lichess.org/@/alice', lichess(KEY)],
    [`https://orcid.org/${orcid}`, { path: `/${orcid}/person`, 'researcher-urls': urls }],
  ])('counts in a field of %s', async (uri, body) => {
    expect((await check(uri, { fetch: async () => Response.json(body) })).status).toBe('verified');
  });
});

describe('the fediverse', () => {
  test('a Misskey account is not called Mastodon once it has answered', async () => {
    const proof = await postAndCheck('https://misskey.example/@alice', TOKEN);
    expect(proof).toMatchObject({ service: 'Fediverse', account: '@alice@misskey.example' });
  });

  test('an account that is known by a number is shown by its name', async () => {
    const id = 'https://misskey.example/users/9k2x7';
    const body = { type: 'Person', id, preferredUsername: 'alice', summary: TOKEN };
    const proof = await check(id, { fetch: async () => Response.json(body) });
    expect(proof).toMatchObject({ status: 'verified', account: '@alice@misskey.example' });
  });

  test('a community cannot pass for the person of that name', () => {
    expect(describeProof('https://lemmy.example/c/alice').account).toBe('lemmy.example/c/alice');
  });
});

describe('another key', () => {
  test('is not the key itself', async () => {
    const key = await SampleKey.create('Alice', 'alice@example.org');
    const uri = `openpgp4fpr:${key.fingerprint}`;
    await key.setProofs([uri]);
    await keyserver.publish(key.publicKey);
    const reason = expect.stringContaining('names itself');
    expect(await check(uri, {}, key.fingerprint)).toMatchObject({ status: 'failed', reason });
  });

  test('says nothing until its email is confirmed, and never through another key', async () => {
    const key = await SampleKey.create('Alice', 'alice@example.org');
    await key.setProofs([TOKEN]);
    await keyserver.upload(key.publicKey);
    expect((await check(`openpgp4fpr:${key.fingerprint}`)).status).toBe('could-not-check');
    const fetch = async () => new Response(new Uint8Array(key.publicKey));
    const proof = await check(`openpgp4fpr:${'EF56'.repeat(10)}`, { fetch });
    expect(proof).toMatchObject({
      status: 'could-not-check',
      reason: expect.stringContaining('different key'),
    });
  });
});

test.each(PROVIDERS.filter((provider) => !('fetch' in provider) || provider.needsTerminal))(
  'a page names the account at $name, links to it, says why it is not checked, and asks nobody',
  async (provider) => {
    const fetch = vi.fn();
    for (const uri of provider.samples) {
      expect(await check(uri, { fetch, inPage: true })).toMatchObject({
        status: 'unchecked',
        service: provider.name,
        account: expect.stringMatching(/alice|AbCd1234/i),
        link: expect.stringMatching(/^(https:|xmpp:|ircs?:)/),
        reason:
          'fetch' in provider ? expect.stringContaining('signet lookup') : provider.whyUnchecked,
      });
    }
    expect(fetch).not.toHaveBeenCalled();
  },
);

test('a mirror is asked in place of its host', async () => {
  const fetch = vi.fn(async () => new Response('', { status: 404 }));
  const mirrors = { 'api.github.com': 'https://mirror.example/gh' };
  await check('https://github.com/alice/x', { fetch, mirrors });
  expect(fetch).toHaveBeenCalledWith('https://mirror.example/gh/repos/alice/x', expect.anything());
});

test('lists each proof once, and checks only the first 64', () => {
  const uris = Array.from({ length: 66 }, (_, n) => `dns:n${n}.example`);
  const proofs = listProofs([...uris, ...uris]);
  expect(proofs.map(({ checkable }) => checkable)).toEqual(uris.map((_, n) => n < 64));
  expect(proofs.at(-1)!.reason).toContain('first 64');
});
