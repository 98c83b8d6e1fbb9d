import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildAttestation, type AttestationFacts } from '@/lib/attestation/attestationFile';
import { preparePayload } from '@/lib/publish/preparePayload';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { casePath, CASES_DATE, CLAIMS, STRANGER } from '@/test/cases';
import { Crafted, NOW } from '@/test/craft';
import { ENCODINGS } from '@/test/damage';
import { signet } from '@/test/signet';

test.concurrent.each(CLAIMS)('$name', async ({ address, signature, key, verdict, fingerprint }) => {
  const files = ['--signature', casePath(signature), '--key', casePath(key)];
  const at = ['--at', CASES_DATE.toISOString()];
  const { status, text } = await signet([
    'verify',
    '--address',
    address,
    ...files,
    ...at,
    '--json',
  ]);
  expect(JSON.parse(text)).toMatchObject({
    verdict,
    message: expect.any(String),
    ...(fingerprint && { fingerprint }),
  });
  expect(status).toBe(verdict === 'verified' ? 0 : 1);
});

test.each([[[]], [['--address', '0x12', '--signature', '-', '--key', '-']], [['a', '--key', 'b']]])(
  '%j is a wrong call',
  async (args) => expect((await signet(['verify', ...args])).status).toBe(2),
);

describe('an attestation file', () => {
  const wallet = privateKeyToAccount(generatePrivateKey());
  const stranger = privateKeyToAccount(generatePrivateKey());
  let facts: AttestationFacts;

  beforeAll(async () => {
    const key = await Crafted.make();
    const claim = { address: wallet.address, fingerprint: key.fingerprint };
    const signature = await key.statement({}, keyStatement(wallet.address));
    const prepared = await preparePayload({
      ...claim,
      signature,
      key: await key.plain(),
      now: NOW,
    });
    if (!prepared.ok) expect.fail('refused');
    const walletSignature = await wallet.signMessage({ message: walletStatement(key.fingerprint) });
    facts = { ...claim, chainId: 1, walletSignature, armored: prepared.armored, createdAt: NOW };
  });

  const fileOf = (changes: Partial<AttestationFacts> = {}) =>
    JSON.stringify(buildAttestation({ ...facts, ...changes }));
  const verify = async (file: string | Uint8Array) => {
    const { status, text } = await signet(['verify', '-', '--json'], file);
    return [status, JSON.parse(text).verdict];
  };

  test('proves both directions, in any encoding', async () => {
    expect(await verify(fileOf())).toEqual([0, 'verified']);
    expect(await verify(ENCODINGS.utf16Bom!(fileOf()))).toEqual([0, 'verified']);
    const { text } = await signet(['inspect', '-', '--json'], fileOf());
    expect(JSON.parse(text)).toMatchObject({
      kind: 'attestation',
      keys: [{ fingerprint: facts.fingerprint }],
    });
  });

  test('is refused when any part is another’s', async () => {
    const walletSignature = await stranger.signMessage({
      message: walletStatement(facts.fingerprint),
    });
    expect(await verify(fileOf({ walletSignature }))).toEqual([1, 'bad-signature']);
    expect(await verify(fileOf({ address: STRANGER }))).toEqual([1, 'wrong-address']);
    expect(await verify(fileOf({ fingerprint: 'A'.repeat(40) }))).toEqual([1, 'wrong-key']);
    const hello = fileOf({ walletSignature: await wallet.signMessage({ message: 'hello' }) });
    expect(await verify(hello.replace(walletStatement(facts.fingerprint), 'hello'))).toEqual([
      1,
      'wrong-statement',
    ]);
    expect(await verify(fileOf().slice(0, -9))).toEqual([1, 'unreadable']);
  });

  test('cannot be checked offline for a contract wallet, or in a later version', async () => {
    const owners = await stranger.signMessage({ message: 'wrapped by the wallet' });
    const files = [
      fileOf({ walletSignature: null }),
      fileOf({ walletSignature: '0x' }),
      fileOf({ walletSignature: `0x${'64'.repeat(200)}` }),
      fileOf({ walletSignature: owners, contractWallet: true }),
      fileOf().replace('"version":1', '"version":2'),
    ];
    for (const file of files) expect(await verify(file)).toEqual([3, 'could-not-check']);
    expect((await signet(['verify', '-'], files[0])).text).toContain('Look the address up');
  });
});
