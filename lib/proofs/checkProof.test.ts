import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ProofServices } from '@/sandbox/proofs/ProofServices';
import { checkProof, type CheckProofOptions } from './checkProof';
import { describeProof, listProofs } from './describeProof';
import type { ProviderId } from './provider';
import { PROVIDERS } from './providers';

const KEY = 'AB12'.repeat(10);
const TOKEN = `openpgp4fpr:${KEY}`;
const SCRY_LINK = `https://scry.thurin.id/#/pgp/${KEY}`;

let services: ProofServices;
beforeEach(() => {
  services = new ProofServices();
});

/** Hands each request to its stand-in, in memory. */
const standIns: typeof fetch = async (url, init) => {
  const request = new Request(url, init);
  const response = services.hosts[new URL(request.url).hostname]!(request);
  const location = init?.redirect === 'follow' && response.headers.get('location');
  return location ? standIns(new URL(location, request.url), init) : response;
};

const check = (uri: string, options: CheckProofOptions = {}) =>
  checkProof(uri, KEY, { fetch: standIns, askKeyNamedHost: true, ...options });
const gist = (text: string, more = {}) =>
  services.github.addGist({ owner: 'alice', files: { 'a.md': 'hello', 'b.md': text }, ...more });
const cast = (text: string, more = {}) => services.farcaster.addCast('alice', { text, ...more });
const shortened = (castUrl: string) => castUrl.slice(0, -32);

/** Posts `text` wherever each provider's samples point. */
const POST: Record<ProviderId, (text: string) => unknown> = {
  'github-gist': (text) =>
    services.github.addGist({ owner: 'ALICE', files: { x: text } }, '0123456789abcdef'.repeat(2)),
  dns: (text) =>
    ['alice.example', 'xn--bcher-kva.example'].map((name) =>
      services.dns.setName(name, { txt: [['v=spf1 -all'], [text]] }),
    ),
  farcaster: (text) => cast(text, { hash: '0xa11ce000000000000000000000000000000000aa' }),
  'github-repo': (description) => services.github.addRepository('alice/proof', { description }),
  codeberg: (description) =>
    ['https://codeberg.org/alice/proof', 'https://forge.example/alice/forgejo_proof'].map((url) =>
      services.forges.addRepository(url, { description }),
    ),
  gitlab: (description) =>
    ['https://gitlab.com/alice/proof', 'https://lab.example/alice/gitlab_proof'].map((url) =>
      services.forges.addRepository(url, { description }),
    ),
  mastodon: (text) => services.mastodon.setAccount('alice', { note: `<p>${text}</p><p>cafe</p>` }),
  bluesky: (text) => [
    services.bluesky.setBio('alice.example', text),
    services.bluesky.addPost('alice.example', { text }, '3kproof'),
  ],
};

describe.each(PROVIDERS.flatMap((provider) => provider.samples.map((uri) => ({ provider, uri }))))(
  '$uri',
  ({ provider, uri }) => {
    const post = POST[provider.id];

    test('is matched by its provider alone', () => {
      expect(PROVIDERS.filter((other) => other.match(uri))).toEqual([provider]);
    });

    test.each([provider.setup.text(KEY), TOKEN.toLowerCase(), `(${TOKEN.toUpperCase()}).`])(
      'is verified by %s',
      async (text) => {
        post(text);
        expect(await check(uri)).toMatchObject({ provider: provider.id, status: 'verified' });
      },
    );

    test.each([`${TOKEN}0`, TOKEN.slice(0, -1), KEY, `openpgp4fpr:${KEY.slice(-16)}`, SCRY_LINK])(
      'fails on %s',
      async (text) => {
        post(text);
        const reason = expect.stringContaining(`${TOKEN} is not in`);
        expect(await check(uri)).toMatchObject({ status: 'failed', reason });
      },
    );

    test('fails when nothing is there', async () => {
      expect((await check(uri)).status).toBe('failed');
    });

    test.each<[string, typeof fetch]>([
      ['rate limit', async () => new Response('', { status: 429 })],
      ['HTTP 401', async () => Response.json({ error: 'closed' }, { status: 401 })],
      ['HTTP 503', async () => new Response('', { status: 503 })],
      ['could not be read', async () => new Response(`<html>${TOKEN}</html>`)],
      ['could not be read', async () => Response.json({ other: TOKEN })],
      ['HTTP 404', async () => new Response('<h1>No such site</h1>', { status: 404 })],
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
  },
);

const forge = (host: string, more: object) =>
  services.forges.addRepository(`https://${host}/alice/x`, { description: TOKEN, ...more });
const repo = (more: object) =>
  services.github.addRepository('alice/x', { description: TOKEN, ...more });

test.each<[string, () => string]>([
  ['fork', () => gist(TOKEN, { fork: true })],
  ['secret', () => gist(TOKEN, { secret: true })],
  ['belongs to alice, not bob', () => gist(TOKEN).replace('alice', 'bob')],
  ['belongs to nobody', () => gist(TOKEN, { owner: undefined })],
  ['fork', () => repo({ fork: true })],
  ['belongs to bob', () => repo({ movedTo: 'bob/x' })],
  ['fork', () => forge('codeberg.org', { fork: true })],
  ['mirror', () => forge('codeberg.org', { mirror: true })],
  ['belongs to bob', () => forge('codeberg.org', { movedTo: 'bob/x' })],
  ['fork', () => forge('gitlab.com', { fork: true })],
  ['belongs to alice/team', () => forge('gitlab.com', { movedTo: 'alice/team/x' })],
  ['is not in', () => services.dns.setName('a.example', { txt: [['openpgp4fpr:'], [KEY]] })],
  ['is not in', () => services.dns.setName('a.example', { txt: [[TOKEN, '00']] })],
  ['is not in', () => services.dns.setName('a.example', {})],
  ['own account', () => services.mastodon.setAccount('alice@far.example', { note: TOKEN })],
  ['suspended', () => services.mastodon.setAccount('alice', { note: TOKEN, suspended: true })],
  ['is not in', () => services.mastodon.setAccount('alice', { note: `<b>${TOKEN}</b>00` })],
  ['is not in', () => services.bluesky.addPost('a.example', { text: 'hi', replies: [TOKEN] })],
  ['written by b', () => services.bluesky.addPost('a.example', { text: TOKEN, author: 'b' })],
  ['is not in', () => cast('Look at this', { embeds: [SCRY_LINK] })],
  ['is not in', () => cast(`Verifying my identity ${SCRY_LINK}0`)],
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

  test("refuses someone else's cast, by either hash", async () => {
    cast('gm');
    const uri = services.farcaster.addCast('bob', { text: TOKEN }).replace('bob', 'alice');
    expect((await check(uri)).status).toBe('failed');
    expect((await check(shortened(uri))).status).toBe('failed');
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
    ['@alice', 'alice/forgejo_proof', 'alice/gitlab_proof'].map((path) => `${host}/${path}`);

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
    expect(fetch.mock.calls).toEqual([
      [expect.any(String), expect.objectContaining({ redirect: 'manual' })],
    ]);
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
