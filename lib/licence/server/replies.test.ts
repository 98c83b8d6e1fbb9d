import { verify, X509Certificate } from 'node:crypto';
import { DataItem } from '@owf/cose';
import { cborDecode, cborEncode, DateOnly } from '@owf/mdoc';
import fc from 'fast-check';
import { decodeJwt } from 'jose';
import { recoverTypedDataAddress, sha256, toBytes } from 'viem';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { typedVoucher } from '@/lib/token/voucher';
import { daysFromNow, type Profile } from '@/sandbox/licence/TestAuthority';
import {
  dayFromNow,
  type LicenceOptions,
  TestIssuer,
  type TestLicence,
} from '@/sandbox/licence/TestIssuer';
import { addressFor } from '@/sandbox/samples/sendAs';
import { listen } from '@/sandbox/services/listen';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { licenceServer, ORIGIN, post, type Showing } from '@/test/licenceServer';
import { LICENCE_ADVICE } from '../advice';
import { MAX_BODY_BYTES, PROTOCOLS, type Refusal } from '../exchange';
import { newKey } from './mdocContext';
import { requestReply, voucherReply } from './replies';
import { normaliseNumber, nullifierOf } from './secrets';

const [ALICE, BOB] = [addressFor('Alice'), addressFor('Bob')];
const NUMBER = 'K5120-7384-9961';

let sandbox: Sandbox;
let issuer: TestIssuer;
let server: ReturnType<typeof licenceServer>;
beforeAll(async () => {
  sandbox = await startSandbox({ licences: true });
  issuer = sandbox.licences!.issuer;
  server = licenceServer(sandbox);
});
afterEach(() => sandbox.services.setFault(issuer.host));
afterAll(() => sandbox.stop());

const issue = (options?: LicenceOptions) => issuer.issue(NUMBER, options);
const signedBy = async (profile: Partial<Profile>) =>
  issue({ signer: await issuer.newSigner(profile) });
const reasonFor = async (licence: TestLicence, showing?: Showing) =>
  (await server.show(ALICE, licence, showing)).reason;

const replacing = (from: string, to: string) => (answer: Uint8Array) => {
  const text = Buffer.from(answer).toString('latin1');
  expect(text).toContain(from);
  return Buffer.from(text.replace(from, to), 'latin1');
};
type Tree = Map<string, Tree> & Tree[];
const editing = (change: (document: Tree, whole: Tree) => unknown) => (answer: Uint8Array) => {
  const whole = cborDecode(answer) as Tree;
  change(whole.get('documents')![0]!, whole);
  return cborEncode(whole);
};

type Case = [
  name: string,
  reason: Refusal,
  make: () => Promise<Showing & { licence?: TestLicence }>,
];
const of = (make: () => Promise<TestLicence>) => async () => ({ licence: await make() });

const REFUSED: Case[] = [
  [
    'an unknown root',
    'unknown-issuer',
    of(async () => (await TestIssuer.create('US-ZY', issuer.host)).issue(NUMBER)),
  ],
  [
    'a root that only has the known one’s name',
    'unknown-issuer',
    of(async () => (await TestIssuer.create('US-ZZ', issuer.host)).issue(NUMBER)),
  ],
  [
    'a signer of another state',
    'other-state',
    of(() => signedBy({ subject: 'C=US, ST=US-NY, CN=Signer' })),
  ],
  [
    'a signer of another country',
    'other-state',
    of(() => signedBy({ subject: 'C=CA, CN=Signer' })),
  ],
  [
    'a signer that has run out',
    'signer-out-of-date',
    of(() => signedBy({ notAfter: daysFromNow(-1) })),
  ],
  [
    'a signer that is not valid yet',
    'signer-out-of-date',
    of(() => signedBy({ notBefore: daysFromNow(1) })),
  ],
  ['a signer with no key usage', 'not-a-licence-signer', of(() => signedBy({ usages: [] }))],
  [
    'a signer with another key usage',
    'not-a-licence-signer',
    of(() => signedBy({ usages: ['1.0.18013.5.1.6'] })),
  ],
  [
    'a revoked signer',
    'revoked',
    of(async () => {
      const signer = await issuer.newSigner();
      issuer.authority.revoke(signer);
      return issue({ signer });
    }),
  ],
  [
    'a signature by another key than the signer’s',
    'altered',
    of(async () => issue({ signer: { ...(await issuer.newSigner()), key: newKey() } })),
  ],
  ['an expired licence', 'expired', of(() => issue({ elements: { expiry_date: dayFromNow(-2) } }))],
  ['a revoked licence', 'revoked', of(() => issue({ revoked: true }))],
  ['a copy that has run out', 'copy-out-of-date', of(() => issue({ validUntil: daysFromNow(-1) }))],
  [
    'another country than the signer’s',
    'altered',
    of(() => issue({ elements: { issuing_country: 'FR' } })),
  ],
  ['a number that is not text', 'incomplete', of(() => issuer.issue(512073849961))],
  ['a number with no letter or digit', 'incomplete', of(() => issuer.issue('--'))],
  [
    'an expiry that is no date',
    'incomplete',
    of(() => issue({ elements: { expiry_date: 'never' } })),
  ],
  [
    'no elements',
    'incomplete',
    async () => ({ edit: editing((each) => each.get('issuerSigned')!.delete('nameSpaces')) }),
  ],
  ['an edited number', 'altered', async () => ({ edit: replacing(NUMBER, 'K5120-7384-9962') })],
  ['two licences', 'not-one-licence', async () => ({ licences: [await issue(), await issue()] })],
  [
    'another document before the licence',
    'not-one-licence',
    async () => ({ licences: [await issue({ docType: 'org.example.pass' }), await issue()] }),
  ],
  ['another document alone', 'not-one-licence', of(() => issue({ docType: 'org.example.pass' }))],
  [
    'no document',
    'not-one-licence',
    async () => ({ edit: editing((_, whole) => whole.delete('documents')) }),
  ],
  [
    'no device signature',
    'unopened',
    async () => ({ edit: editing((each) => each.get('deviceSigned')!.get('deviceAuth')!.clear()) }),
  ],
  [
    'a MAC in place of the device signature',
    'not-this-device',
    async () => ({
      edit: editing((each) => {
        const auth = each.get('deviceSigned')!.get('deviceAuth')!;
        auth.clear();
        auth.set('deviceMac', [
          cborEncode(new Map([[1, 5]])),
          new Map(),
          null,
          new Uint8Array(32),
        ] as never);
      }),
    }),
  ],
  [
    'another device’s signature',
    'not-this-device',
    of(async () => ({ ...(await issue()), deviceKey: newKey() })),
  ],
  ['an answer sent for another address', 'other-address', async () => ({ body: { address: BOB } })],
  [
    'an answer with another address’s ticket',
    'unopened',
    async () => ({ body: { address: BOB, ticket: (await server.invite(BOB)).ticket } }),
  ],
  [
    'an answer sent from another origin',
    'other-site',
    async () => ({ body: { origin: 'https://other.example' } }),
  ],
  [
    'another site’s ticket',
    'other-site',
    async () => ({ server: { origin: 'https://other.example' } }),
  ],
  ['an answer sent for another chain', 'other-chain', async () => ({ body: { chainId: 1 } })],
  [
    'another chain’s ticket',
    'other-chain',
    async () => ({ server: { chainId: 1 }, body: { chainId: 1 } }),
  ],
  ['an old ticket', 'old-ticket', async () => ({ at: new Date(Date.now() + 6 * 60_000) })],
  [
    'another server’s ticket',
    'bad-ticket',
    async () => ({ server: { secret: new Uint8Array(32) } }),
  ],
  [
    'an answer that is not encrypted',
    'unopened',
    async () => ({ body: { data: { response: NUMBER } } }),
  ],
  [
    'an answer that is cut short',
    'unopened',
    async () => ({ edit: (answer) => answer.slice(0, -9) }),
  ],
];

describe.each(PROTOCOLS)('by %s', (protocol) => {
  test('a licence gets a voucher that the voucher key signed, and nothing else', async () => {
    const { signature, ...terms } = await server.show(ALICE, await issue(), { protocol });
    const { attester } = server;
    expect(terms).toEqual({
      holder: ALICE,
      nullifier: nullifierOf(attester, { jurisdiction: 'US-ZZ', number: 'K512073849961' }),
      serial: expect.stringMatching(/^0x[0-9a-f]{64}$/),
      deadline: expect.closeTo(Date.now() / 1000 + 3600, -3),
    });
    const signer = await recoverTypedDataAddress({ ...typedVoucher(attester, terms), signature });
    expect(signer).toBe(attester.voucherKey.address);
  });

  test.each(REFUSED)(
    '%s is refused as %s, in fixed words and with no log',
    async (_, reason, make) => {
      const logs = (['log', 'info', 'warn', 'error', 'debug'] as const).map((level) =>
        vi.spyOn(console, level),
      );
      onTestFinished(() => void vi.restoreAllMocks());
      const { licence = await issue(), ...showing } = await make();
      const { cause, cure } = LICENCE_ADVICE[reason];
      expect(await server.show(ALICE, licence, { ...showing, protocol })).toEqual({
        reason,
        error: `${cause} ${cure}`,
      });
      expect(logs.flatMap(({ mock }) => mock.calls)).toEqual([]);
    },
  );

  test('an answer that the wallet made for another origin is refused', async () => {
    const reason = await reasonFor(await issue(), { protocol, signsFor: 'https://other.example' });
    expect(reason).toBe(protocol === 'org-iso-mdoc' ? 'unopened' : 'not-this-device');
  });
});

test('no changed bit gives another nullifier, or a fault of the server', async () => {
  const licence = await issue();
  const { nullifier } = await server.show(ALICE, licence);
  const property = fc.asyncProperty(fc.noBias(fc.nat()), fc.nat(7), async (place, bit) => {
    const edit = (answer: Uint8Array) =>
      answer.map((byte, at) => (at === place % answer.length ? byte ^ (1 << bit) : byte));
    const answer = await server.show(ALICE, licence, { edit });
    expect(answer.reason).not.toBe('server-fault');
    expect([undefined, nullifier]).toContain(answer.nullifier);
  });
  await fc.assert(property, { seed: 18013, numRuns: 40 });
});

describe('the request', () => {
  const ELEMENTS = [
    ['document_number', true],
    ['issuing_country', false],
    ['expiry_date', false],
  ];

  test('asks Google for three elements alone', async () => {
    const { requests } = await server.invite(ALICE);
    const { dcql_query, client_metadata } = decodeJwt(requests[1]!.data.request!);
    const claims = ELEMENTS.map(([name, kept]) => ({
      path: ['org.iso.18013.5.1', name],
      intent_to_retain: kept,
    }));
    expect(dcql_query).toMatchObject({
      credentials: [{ meta: { doctype_value: 'org.iso.18013.5.1.mDL' }, claims }],
    });
    expect(JSON.stringify(client_metadata)).not.toContain('"d"');
  });

  test('asks Apple for the same, and signs the whole request', async () => {
    const { deviceRequest, encryptionInfo } = (await server.invite(ALICE)).requests[0]!.data;
    const request = cborDecode(Buffer.from(deviceRequest!, 'base64url')) as Tree;
    const items = request.get('docRequests')![0]!.get('itemsRequest') as unknown as DataItem<Tree>;
    expect([...items.data.get('nameSpaces')!.get('org.iso.18013.5.1')!]).toEqual(ELEMENTS);

    const transcript = [
      null,
      null,
      ['dcapi', sha256(cborEncode([encryptionInfo, ORIGIN]), 'bytes')],
    ];
    const statement = [
      'ReaderAuthenticationAll',
      transcript,
      [items],
      request.get('deviceRequestInfo'),
    ];
    const [header, unprotected, , signature] = request.get('readerAuthAll')![0] as unknown as [
      Uint8Array,
      Map<number, Uint8Array>,
      null,
      Uint8Array,
    ];
    const signed = cborEncode([
      'Signature1',
      header,
      new Uint8Array(),
      cborEncode(DataItem.fromData(statement)),
    ]);
    const { publicKey: key } = new X509Certificate(unprotected.get(33)!);
    expect(verify('sha256', signed, { key, dsaEncoding: 'ieee-p1363' }, signature)).toBe(true);
  });

  test.each([
    [{ origin: 'https://other.example' }, ORIGIN, 'other-site'],
    [{ origin: 'https://other.example' }, undefined, 'other-site'],
    [{ origin: 'http://localhost:3000' }, undefined, undefined],
    [{ chainId: 1 }, ORIGIN, 'other-chain'],
    [{ address: 'alice.eth' }, ORIGIN, 'bad-request'],
  ])('for %o, on a site at %s, is refused as %s', async (change, origin, reason) => {
    const asked = post({ ...server.bindingOf(ALICE), ...change });
    const reply = await requestReply({ ...server.attester, origin }, asked, new Date());
    expect((await reply.json()).reason).toBe(reason);
  });
});

test('a body over 32 KiB is refused before it ends', async () => {
  const endless = new ReadableStream({
    start: (stream) => stream.enqueue(new Uint8Array(MAX_BODY_BYTES + 1)),
  });
  for (const init of [
    { body: endless },
    { body: new ReadableStream(), headers: { 'content-length': '32769' } },
  ]) {
    const request = new Request(ORIGIN, { method: 'POST', duplex: 'half', ...init } as RequestInit);
    expect((await voucherReply(server.attester, request, new Date())).status).toBe(413);
  }
});

describe('what is accepted', () => {
  test.each<[string, () => Promise<TestLicence>]>([
    ['on its last day', () => issue({ elements: { expiry_date: dayFromNow(0) } })],
    ['with its expiry as text', () => issue({ elements: { expiry_date: '2999-01-31' } })],
    ['with its expiry as a time', () => issue({ elements: { expiry_date: daysFromNow(9) } })],
    [
      'whose signer spells its state as a code',
      () => signedBy({ subject: 'C=US, ST=ZZ, CN=Signer' }),
    ],
    [
      'that names no list',
      async () =>
        issue({ statusList: null, signer: await issuer.newSigner({ revocationList: undefined }) }),
    ],
  ])('a licence %s', async (_, make) => {
    expect(await server.show(ALICE, await make())).toMatchObject({ holder: ALICE });
  });
});

describe('the nullifier', () => {
  const nullifierFor = async (licence: TestLicence, showing?: Showing) => {
    const { nullifier } = await server.show(BOB, licence, showing);
    expect(nullifier).toMatch(/^0x/);
    return nullifier;
  };

  test.each([
    NUMBER,
    'k5120 7384 9961',
    ' K512073849961 ',
    '00K5120.7384.9961',
    'Ｋ5120–7384–9961',
  ])('is the same for the licence issued again as "%s"', async (number) => {
    const elements = { expiry_date: new DateOnly('2999-01-01'), issuing_authority: 'Renamed' };
    const again = await issuer.issue(number, { signer: await issuer.newSigner(), elements });
    expect(await nullifierFor(again, { protocol: 'openid4vp-v1-signed' })).toBe(
      await nullifierFor(await issue()),
    );
  });

  test('differs for the same number in another state', async () => {
    const other = await TestIssuer.create('US-ZX', 'unused.example');
    const signer = await other.newSigner({ revocationList: undefined });
    const roots = [
      ...server.attester.roots,
      { jurisdiction: 'US-ZX', certificate: other.authority.root },
    ];
    const licence = await other.issue(NUMBER, { signer, statusList: null });
    expect(await nullifierFor(licence, { server: { roots } })).not.toBe(
      await nullifierFor(await issue()),
    );
  });

  // Worked out with openssl. If this fails, every licence can have a second token.
  test('is frozen', () => {
    const keyed = {
      secret: toBytes('0123456789abcdef0123456789abcdef'),
      chainId: 1,
      contract: `0x${'Ab'.repeat(20)}`,
    } as const;
    expect(nullifierOf(keyed, { jurisdiction: 'US-CA', number: normaliseNumber('0d-012 3') })).toBe(
      '0x55c133313e45b334871f48f6348078cc31d7160b0689724439fa883eebe79013',
    );
  });
});

describe('lists of revocations', () => {
  /** A second server of the test's own, which no setting lists. */
  async function unlistedHost() {
    const asked: string[] = [];
    const { url, stop } = await listen(
      (request) => (asked.push(request.url), issuer.handle(request)),
    );
    onTestFinished(stop);
    return { url, asked };
  }

  test('are not fetched from a host that is not listed', async () => {
    const { url, asked } = await unlistedHost();
    expect(await reasonFor(await issue({ statusList: `${url}/status` }))).toBe(
      'status-host-unlisted',
    );
    expect(await reasonFor(await signedBy({ revocationList: `${url}/crl` }))).toBe(
      'status-host-unlisted',
    );
    sandbox.services.setFault(issuer.host, () => Response.redirect(`${url}/crl`));
    expect(await reasonFor(await issue())).toBe('status-unknown');
    expect(asked).toEqual([]);
  });

  test('are not fetched for a licence that fails a signature', async () => {
    const asked = vi.fn(issuer.handle);
    sandbox.services.setFault(issuer.host, asked);
    expect(await reasonFor({ ...(await issue()), deviceKey: newKey() })).toBe('not-this-device');
    expect(asked).not.toHaveBeenCalled();
  });

  describe.each(['/crl', '/status'])('at %s', (path) => {
    const serving = (handle: typeof issuer.handle) =>
      sandbox.services.setFault(issuer.host, (request) =>
        (request.url.endsWith(path) ? handle : issuer.handle)(request),
      );

    test.each<[string, typeof issuer.handle]>([
      ['an error', () => new Response(null, { status: 500 })],
      ['a web page', () => new Response('<h1>Sign in</h1>')],
      ['a dropped connection', () => Response.error()],
      [
        'another authority’s list',
        async (request) => {
          const other = await TestIssuer.create('US-ZZ', issuer.host);
          for (let count = 0; count < 3; count++) await other.issue(NUMBER);
          return other.handle(request);
        },
      ],
    ])('%s clears nothing, and calls nothing revoked', async (_, handle) => {
      serving(handle);
      expect(await reasonFor(sandbox.licences!.licences.first)).toBe('status-unknown');
    });
  });

  test('a stale list of certificates clears nothing', async () => {
    const stale = await issuer.authority.revocationList(daysFromNow(-1));
    sandbox.services.setFault(issuer.host, () => new Response(stale));
    expect(await reasonFor(await issue({ statusList: null }))).toBe('status-unknown');
  });
});
