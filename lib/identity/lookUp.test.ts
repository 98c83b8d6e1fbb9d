import { randomUUID } from 'node:crypto';
import { encodeAbiParameters } from 'viem';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { openPgp } from '@/lib/identity/openPgp';
import { createChainClient } from '@/lib/registry/createChainClient';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import type { Identity } from './identity';
import { identityJsonSchema, toIdentityJson } from './identityJson';
import { lookUp, type LookUpOptions } from './lookUp';
import { parseQuery, QueryError } from './parseQuery';
import type { Sources } from './sources';

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox();
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => sandbox.stop());

const find = (query: string, more: Partial<Sources> = {}, options?: LookUpOptions) => {
  const sources = {
    client: createChainClient(sandbox.chain),
    keyserverUrl: sandbox.servicesUrl,
    pgp: openPgp,
  };
  return lookUp(parseQuery(query), { ...sources, ...more }, options);
};
const claimsFor = async (query: string) =>
  identityJsonSchema.parse(toIdentityJson(query, await find(query))).claims;

const stranger = () => new Claimant(sandbox.chain.client);
const newKey = () => SampleKey.create('Test', `${randomUUID()}@example.org`);
const publish = (key: SampleKey) => sandbox.services.keyserver.publish(key.publicKey);

async function claimed(given?: SampleKey) {
  const [owner, key] = [stranger(), given ?? (await newKey())];
  const name = `${randomUUID()}.eth`;
  await owner.attest(await key.payloadFor(owner.address));
  await sandbox.ens.register(name, owner.address);
  const queries = [owner.address, name, key.fingerprint, key.fingerprint.slice(-16)];
  return { owner, key, name, queries };
}

/** A client that counts its calls of Multicall3, and loses those from `failFrom` on. */
function watchedClient(failFrom = Infinity) {
  const seen = { calls: 0 };
  const client = createChainClient(sandbox.chain, {
    fetch: (url, init) => {
      const lost = /0xca11bde0/i.test(String(init!.body)) && ++seen.calls >= failFrom;
      return lost ? Promise.reject(new TypeError('fetch failed')) : fetch(url, init);
    },
  });
  return { client, seen };
}

async function callsToVerdict(query: string) {
  const { client, seen } = watchedClient();
  let calls: number | undefined;
  await find(query, { client }, { onUpdate: ({ settled }) => settled && (calls ??= seen.calls) });
  return calls;
}

test('finds a claim by address, name, fingerprint and key ID', async () => {
  const { owner, key, name, queries } = await claimed();
  await owner.setRecord(0, 'canary', 'alive');
  for (const query of [...queries, `0x${key.fingerprint}`, name.toUpperCase()]) {
    expect(await claimsFor(query)).toMatchObject([
      {
        owner: owner.address,
        fingerprint: key.fingerprint,
        verified: true,
        ensName: name,
        keyserver: 'missing',
        records: [{ name: 'thurin.canary', value: 'alive' }],
      },
    ]);
  }
});

test('finds nothing where there is nothing', async () => {
  for (const query of [stranger().address, 'nobody.eth', 'AB'.repeat(32), 'AB'.repeat(8)]) {
    expect(await find(query)).toMatchObject({ claims: [], settled: true });
  }
});

test('needs two round trips by address and three by fingerprint, up to the verdict', async () => {
  const { owner, key } = await claimed();
  for (const [query, calls] of [
    [owner.address, 2],
    [key.fingerprint, 3],
  ] as const) {
    expect(await callsToVerdict(query)).toBe(calls);
  }
});

describe('never verified:', () => {
  const NOTHING_LENT = { verified: false, ensName: null, userIds: [], proofs: [], records: [] };

  test("someone's key and statement, copied by another address", async () => {
    const [key, forger] = [await newKey(), stranger()];
    await key.setProofs(['dns:alice.example']);
    const { owner } = await claimed(key);
    await forger.attest(await key.payloadFor(owner.address));
    await forger.setRecord(0, 'security', 'mail me');
    await sandbox.ens.register('copycat.eth', forger.address);
    expect(await claimsFor('copycat.eth')).toMatchObject([NOTHING_LENT]);
    expect(await claimsFor(key.fingerprint)).toMatchObject([{ verified: true }, NOTHING_LENT]);
  });

  test('a key stored under another fingerprint, though the keyserver has the true one', async () => {
    const [victim, forger] = [await newKey(), stranger()];
    await publish(victim);
    const own = await (await newKey()).payloadFor(forger.address);
    await forger.attest({ ...own, fingerprint: victim.fingerprint });
    for (const query of [forger.address, victim.fingerprint]) {
      expect(await claimsFor(query)).toMatchObject([{ ...NOTHING_LENT, verdict: 'wrong-key' }]);
    }
  });

  test('a revoked claim', async () => {
    const { owner, queries } = await claimed();
    await owner.revoke(0, 'retired');
    for (const query of queries) {
      expect(await claimsFor(query)).toMatchObject([{ state: 'revoked', verified: false }]);
    }
  });

  test("a thief's claim on a key marked compromised, at any moment of any lookup", async () => {
    const { owner, key } = await claimed();
    const thief = await claimed(key);
    await owner.revoke(0, 'compromised');
    for (const query of thief.queries) {
      const updates: Identity[] = [];
      const { claims } = await find(query, {}, { onUpdate: (each) => updates.push(each) });
      expect(claims.at(-1)).toMatchObject({
        owner: thief.owner.address,
        judgement: { verdict: 'verified' },
        status: 'doubtful',
        doubts: [{ type: 'marked', by: owner.address }],
      });
      expect(updates.length).toBeGreaterThan(1);
      expect(
        [...claims, ...updates.flatMap((u) => u.claims)].some((c) => c.status === 'good'),
      ).toBe(false);
    }
  });

  test('a key revoked only on the keyserver', async () => {
    const { key, queries } = await claimed();
    await key.revoke();
    await publish(key);
    for (const query of queries) {
      expect(await claimsFor(query)).toMatchObject([
        { verdict: 'key-revoked', verified: false, storedCopyBehind: true },
      ]);
    }
  });

  test("a thief's old copy of a key whose revocation is stored in another claim", async () => {
    const [owner, key] = [stranger(), await newKey()];
    const payload = await key.payloadFor(owner.address);
    const thief = await claimed(key);
    await key.revoke();
    await owner.attest({ ...payload, key: key.publicKey });
    for (const query of thief.queries) {
      const [claim] = (await find(query)).claims;
      expect(claim).toMatchObject({
        owner: thief.owner.address,
        judgement: { verdict: 'key-revoked' },
        status: 'ended',
        details: { merged: { facts: { revoked: true } } },
      });
    }
  });

  test('anything, when any one read is lost', async () => {
    const { owner, key } = await claimed();
    const thief = await claimed(key);
    await owner.revoke(0, 'compromised');
    expect(await callsToVerdict(thief.owner.address)).toBe(4);
    for (const failFrom of [1, 2, 3, 4]) {
      const failure = { name: 'LookupError', source: 'chain' };
      await expect(find(thief.owner.address, watchedClient(failFrom))).rejects.toMatchObject(
        failure,
      );
    }
  });
});

test("a forger's compromised mark counts for nothing", async () => {
  const { owner, key, queries } = await claimed();
  const forger = stranger();
  await forger.attest(await key.payloadFor(owner.address));
  await forger.revoke(0, 'compromised');
  for (const query of queries) {
    expect((await claimsFor(query))[0]).toMatchObject({ verified: true, compromised: false });
  }
});

test('finds the owner behind more forgers than one call holds, with progress', async () => {
  const [key, owner] = [await newKey(), stranger()];
  const payload = await key.payloadFor(owner.address);
  for (let count = 0; count < 105; count++) await stranger().attest(payload);
  await owner.attest(payload);
  await owner.setRecord(0, 'canary', 'alive');
  const judged = new Set<number>();
  const onUpdate = ({ progress }: Identity) => judged.add(progress.judged);
  const { claims } = await find(key.fingerprint, {}, { onUpdate });
  expect(claims).toHaveLength(106);
  expect(claims.filter(({ status }) => status === 'good')).toMatchObject([
    { owner: owner.address, details: { records: [{ value: 'alive' }] } },
  ]);
  expect(judged.size).toBeGreaterThan(3);
});

test('shows every key that shares a key ID', async () => {
  const { key, owner } = await claimed();
  const keyId = key.fingerprint.slice(-16);
  const twin = `${'0'.repeat(24)}${keyId}`;
  await stranger().attest({ ...(await key.payloadFor(owner.address)), fingerprint: twin });
  expect(await claimsFor(keyId)).toMatchObject([
    { fingerprint: key.fingerprint, verified: true },
    { fingerprint: twin, verified: false },
  ]);
});

describe('the keyserver', () => {
  test('adds and removes proofs with no new transaction', async () => {
    const key = await newKey();
    const { owner } = await claimed(key);
    await key.setProofs(['dns:new.example']);
    await publish(key);
    expect(await claimsFor(owner.address)).toMatchObject([
      { storedCopyBehind: true, proofs: [{ uri: 'dns:new.example', storedOnly: false }] },
    ]);
  });

  test.each(['429', '500', 'html', 'drop'] as const)('is said to fail on %s', async (fault) => {
    const key = await newKey();
    await key.setProofs(['dns:old.example']);
    await claimed(key);
    sandbox.services.setFault('keyserver', fault);
    expect(await claimsFor(key.fingerprint)).toMatchObject([
      { verified: true, keyserver: 'unreachable', proofs: [{ storedOnly: true }] },
    ]);
  });

  test('is asked for no more than three keys that turn out to be forged', async () => {
    const forger = stranger();
    for (let count = 0; count < 5; count++)
      await forger.attest(await (await newKey()).payloadFor(stranger().address));
    let asked = 0;
    sandbox.services.setFault('keyserver', () => (asked++, new Response(null, { status: 404 })));
    expect(await claimsFor(forger.address)).toMatchObject(Array(5).fill({ status: 'bad' }));
    await expect.poll(() => asked).toBe(3);
  });

  test('is not believed about another key', async () => {
    const [{ key }, other] = [await claimed(), await newKey()];
    await other.setProofs(['dns:other.example']);
    await other.revoke();
    sandbox.services.setFault('keyserver', () => new Response(Buffer.from(other.publicKey)));
    expect(await claimsFor(key.fingerprint)).toMatchObject([
      { verified: true, keyserver: 'unreachable', proofs: [] },
    ]);
  });
});

describe('ENS', () => {
  test('shows no reverse name that leads elsewhere, or is not normal', async () => {
    const [{ owner }, other] = [await claimed(), await claimed()];
    await sandbox.ens.register('Shout.eth', owner.address);
    for (const name of ['Shout.eth', other.name, 'unset.eth']) {
      await sandbox.ens.setReverseName(owner.address, name);
      expect(await claimsFor(owner.address)).toMatchObject([{ verified: true, ensName: null }]);
    }
  });

  test('refuses a name of mixed scripts', async () => {
    await expect(find('\u0430lice.eth')).rejects.toThrow(QueryError);
  });

  test('asks an off-chain gateway only through the client meant for it', async () => {
    const { owner } = await claimed();
    await sandbox.ens.setGateway('far.eth', 'https://gateway.example/{data}');
    await expect(find('far.eth')).rejects.toMatchObject({ source: 'ens-off-chain' });

    const through = (request: () => Promise<`0x${string}`>) => ({
      ensClient: createChainClient(sandbox.chain, { ccipRead: { request } }),
    });
    const answer = async () => encodeAbiParameters([{ type: 'address' }], [owner.address]);
    expect((await find('far.eth', through(answer))).claims).toMatchObject([{ status: 'good' }]);
    const down = through(() => Promise.reject(new Error('down')));
    await expect(find('far.eth', down)).rejects.toMatchObject({ source: 'ens' });
  });

  test('a DNS name with no ENS record has no address, with or without a gateway', async () => {
    const nothing = { resolvedAddress: null, claims: [], settled: true };
    expect(await find('example.org')).toMatchObject(nothing);
    await sandbox.ens.setGateway('example.net', 'https://gateway.example/{data}');
    const ensClient = createChainClient(sandbox.chain, { ccipRead: { request: async () => '0x' } });
    expect(await find('example.net', { ensClient })).toMatchObject(nothing);
  });

  test('says when a name’s id.thurin record names another key, and only then', async () => {
    const { name, owner, key } = await claimed();
    const other = 'AB12CD34EF'.repeat(4);
    const noteFor = async (query: string, record: string) => {
      await sandbox.ens.setText(name, 'id.thurin', record);
      const [claim] = (await find(query, { ensClient: createChainClient(sandbox.chain) })).claims;
      expect(claim!.status).toBe('good');
      return claim!.otherEnsKey;
    };
    const spaced = (fingerprint: string) => fingerprint.toLowerCase().replace(/.{4}/g, '$& ');
    for (const record of ['', 'soon', spaced(key.fingerprint), `0x${key.fingerprint}`]) {
      expect(await noteFor(name, record), record).toBeUndefined();
    }
    for (const query of [name, owner.address, key.fingerprint]) {
      expect(await noteFor(query, spaced(other))).toEqual({ name, fingerprint: other });
    }
  });
});
