import { afterAll, beforeAll, expect, test } from 'vitest';
import { signCanary } from '@/lib/commands/gpgCommands';
import { Gpg } from '@/test/gpg';
import type { CanaryKey } from './canaryKey';
import { checkCanary } from './checkCanary';

const gpg = new Gpg();
const WORDS = 'As of 2026-01-31 I alone hold this key.';
let key: CanaryKey;
let canary: string;
const sign = (fingerprint: string) => gpg.shell(signCanary('2026-01-31', fingerprint).sh);
const check = (text: string, more?: Partial<CanaryKey>) =>
  checkCanary(text, { ...key, ...more }, new Date());

beforeAll(async () => {
  const fingerprint = await gpg.newKey();
  key = { fingerprint, status: 'good', stored: await gpg.export(fingerprint) };
  canary = await sign(fingerprint);
});
afterAll(() => gpg.dispose());

test('is good as gpg wrote it, and only while the claim is', async () => {
  expect(await check(canary)).toEqual({ status: 'good', text: WORDS });
  expect(await check(canary.replaceAll('\n', '\r\n'))).toEqual({ status: 'good', text: WORDS });
  expect(await check(canary, { status: 'doubtful' })).toMatchObject({
    status: 'doubtful',
    cause: 'key',
  });
});

test.each<[string, (text: string) => string, string, string]>([
  ['a new date', (text) => text.replace('01-31', '12-01'), 'bad', 'mismatch'],
  ['a new date above it', (text) => `2026-12-01\n${text}`, 'doubtful', 'unsigned-text'],
  ['spaces for line breaks', (text) => text.replaceAll('\n', ' '), 'doubtful', 'repaired'],
  ['an indent', (text) => text.replace(/^/gm, '  '), 'doubtful', 'repaired'],
  ['its end cut off', (text) => text.slice(0, -60), 'unknown', 'unread'],
])('with %s it is not good', async (_, change, status, cause) => {
  expect(await check(change(canary))).toMatchObject({ status, cause });
});

test('another key’s canary is not this claim’s', async () => {
  expect(await check(await sign(await gpg.newKey('Other')))).toEqual({
    status: 'bad',
    cause: 'other-key',
  });
});

test('a subkey that only the keyserver has is noted, and a revocation there counts', async () => {
  await gpg.run(['--quick-add-key', key.fingerprint, 'ed25519', 'sign']);
  const merged = await gpg.export(key.fingerprint);
  expect(await check(await sign(key.fingerprint), { merged })).toMatchObject({
    status: 'good',
    cause: 'not-in-stored',
  });
  await gpg.revoke(key.fingerprint);
  expect(await check(canary, { merged: await gpg.export(key.fingerprint) })).toMatchObject({
    status: 'ended',
    cause: 'key',
  });
});
