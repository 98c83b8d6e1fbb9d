import { argon2d, argon2i, argon2id } from '@noble/hashes/argon2';
import { expect, test, vi } from 'vitest';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { checkProof, type CheckProofOptions } from '../checkProof';

const KEY = 'AB12'.repeat(10);
const V6_KEY = 'AB12'.repeat(16);
// Made by libxcrypt, from the token in lower case and with its digits in upper case.
const BCRYPT = '$04$a.bc/efghijklmnopqrstuj30T9CIzGgqv9N/BmpvZ0JLe.5AYvNK';
const BCRYPT_OF_UPPER = '$2b$04$abcdefghijklmnopqrstuuTWQhPhpLDELRhVdTWlSvLwK8K96bCbu';

const unpadded = (bytes: Uint8Array | string) =>
  Buffer.from(bytes).toString('base64').replace(/=/g, '');

/** Made by another library than the one that checks it. */
function argon2(kind: 'id' | 'i' | 'd', { key = KEY, salt = 'some salt', dkLen = 16 } = {}) {
  const token = `openpgp4fpr:${key.toLowerCase()}`;
  const digest = { id: argon2id, i: argon2i, d: argon2d }[kind](token, salt, {
    m: 16,
    t: 2,
    p: 2,
    dkLen,
  });
  return `$argon2${kind}$v=19$m=16,t=2,p=2$${unpadded(salt)}$${unpadded(digest)}`;
}
const costing = (costs: string) => argon2('id').replace('m=16,t=2,p=2', costs);
const others = (count: number) =>
  Array.from({ length: count }, (_, n) => argon2('id', { key: V6_KEY, salt: `other salt ${n}` }));

function check(description: string, options: Partial<CheckProofOptions> = {}, key = KEY) {
  return checkProof('https://github.com/alice/proof', key, {
    fetch: async () => Response.json({ owner: { login: 'alice' }, fork: false, description }),
    keyserverUrl: 'https://keys.example',
    pgp: { describeKeys },
    ...options,
  });
}

test.each([
  ...['$2a', '$2b', '$2y'].map((kind) => kind + BCRYPT),
  BCRYPT_OF_UPPER,
  ...(['id', 'i', 'd'] as const).map((kind) => argon2(kind)),
  costing('m=16,p=2,t=2'),
  `[Verifying my key: $2b${BCRYPT}.]`,
  `${costing('m=4194304,t=1,p=1')} ${others(3).join(' ')} ${argon2('id')}`,
])('%s is verified, and for that key alone', async (text) => {
  expect((await check(text)).status).toBe('verified');
  expect((await check(text, {}, 'EF56'.repeat(10))).status).not.toBe('verified');
});

test('a hash of something else fails', async () => {
  expect((await check(`${others(1)} $2b${BCRYPT}`, {}, 'EF56'.repeat(10))).status).toBe('failed');
});

test('a hash in a link’s address is not the account’s word', async () => {
  expect((await check(`https://far.example/${argon2('id')}`)).status).toBe('failed');
});

test.each([
  [`$2b${BCRYPT.replace('04', '13')}`, 'more time or memory'],
  [costing('m=65537,t=1,p=1'), 'more time or memory'],
  [costing('m=8,t=32769,p=1'), 'more time or memory'],
  [costing('m=1024,t=1,p=17'), 'more time or memory'],
  [costing(`m=${'9'.repeat(40)},t=1,p=1`), 'more time or memory'],
  [costing('m=16,t=2,m=4194304'), 'cannot check'],
  [costing('m=16,t=0,p=1'), 'cannot check'],
  [argon2('id').replace('v=19', 'v=16'), 'cannot check'],
  [argon2('id', { dkLen: 4 }), 'cannot check'],
])('%s is not tried', async (text, words) => {
  const matchHash = vi.fn();
  const reason = expect.stringContaining(words);
  expect(await check(text, { matchHash })).toMatchObject({ status: 'could-not-check', reason });
  expect(matchHash).not.toHaveBeenCalled();
});

test.each(['m=64,t=512,p=2', 'm=512,t=256,p=1', 'm=65536,t=4,p=4'])(
  'the costs %s, which people use, are within the cap',
  async (costs) => {
    expect((await check(costing(costs), { matchHash: async () => true })).status).toBe('verified');
  },
);

test('a fingerprint of 64 digits is covered by argon2, and is too long for bcrypt', async () => {
  expect((await check(argon2('id', { key: V6_KEY }), {}, V6_KEY)).status).toBe('verified');
  expect((await check(`$2b${BCRYPT}`, {}, V6_KEY)).status).toBe('could-not-check');
});

test('only four hashes are tried, and none beside a plain token', async () => {
  const matchHash = vi.fn(async () => false);
  const hashes = others(5).join('\n');
  expect((await check(`${hashes} openpgp4fpr:${KEY}`, { matchHash })).status).toBe('verified');
  expect((await check(hashes, { matchHash })).status).toBe('could-not-check');
  expect(matchHash).toHaveBeenCalledTimes(4);
});

test('a hash that the library refuses, or that runs out of time, is no failure', async () => {
  expect((await check(costing('m=8,t=1,p=2'))).status).toBe('could-not-check');
  const proof = await check(argon2('id'), {
    timeoutMs: 50,
    matchHash: (_hash, _texts, signal) =>
      new Promise((_, reject) => signal.addEventListener('abort', reject)),
  });
  expect(proof).toMatchObject({
    status: 'could-not-check',
    reason: expect.stringContaining('limit'),
  });
});
