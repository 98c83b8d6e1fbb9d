import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { COULD_NOT_CHECK } from './badgeOf';
import { LIMITS } from './limits';
import { type Answer, type AnswerOrRefusal, unavailable } from './outcome';
import { badgeReply, identityReply } from './replies';
import { type Find, SharedLookups } from './SharedLookups';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const keyId = (n: number) => n.toString(16).padStart(16, '0');
const answer = (claimsJson = '[]'): Answer => ({
  claimsJson,
  hasClaims: false,
  badge: COULD_NOT_CHECK,
  keys: 'none',
  freshUntil: Date.now() + LIMITS.freshMs,
});
const counted = (find: Find = async () => answer(), limits = {}) => {
  const spy = vi.fn(find);
  return { find: spy, lookups: new SharedLookups(spy, { ...LIMITS, ...limits }) };
};

const HEX = 'ab12'.repeat(10);
test.each([
  [[`0x${HEX}`, HEX.toUpperCase(), 'AB12 '.repeat(10), `openpgp4fpr:${HEX}`, `/pgp/${HEX}`]],
  [['name.eth', ' NAME.eth', 'ｎａｍｅ.eth', 'https://scry.example/ens/name.eth']],
])('spellings of one identity share a lookup, under way or cached: %j', async (spellings) => {
  const { find, lookups } = counted();
  const askAll = () => Promise.all(spellings.map((text) => lookups.ask(text)));
  expect(new Set([...(await askAll()), ...(await askAll())]).size).toBe(1);
  expect(find).toHaveBeenCalledOnce();
});

test('no answer outlives its time, in this cache or the next', async () => {
  expect(LIMITS.deadlineMs + LIMITS.freshMs).toBeLessThanOrEqual(60_000);
  const { find, lookups } = counted();
  const cacheControl = async () =>
    (await identityReply(lookups, keyId(1))).headers.get('cache-control');
  expect(await cacheControl()).toBe('public, max-age=0, s-maxage=20');
  vi.advanceTimersByTime(12_500);
  expect(await cacheControl()).toBe('public, max-age=0, s-maxage=7');
  vi.advanceTimersByTime(7500);
  expect(await cacheControl()).toBe('public, max-age=0, s-maxage=20');
  expect(find).toHaveBeenCalledTimes(2);
});

test('a failure is kept by no cache', async () => {
  const { find, lookups } = counted(async () => unavailable('Down.'));
  for (const route of [identityReply, badgeReply]) {
    expect((await route(lookups, keyId(1))).headers.get('cache-control')).toBe('no-store');
  }
  expect(find).toHaveBeenCalledTimes(2);
});

test('the cache is bounded by bytes', async () => {
  const { find, lookups } = counted(async () => answer('x'.repeat(1000)), { cacheBytes: 6000 });
  for (const n of [1, 2, 3, 3, 2]) await lookups.ask(keyId(n));
  expect(find).toHaveBeenCalledTimes(3);
  await lookups.ask(keyId(1));
  expect(find).toHaveBeenCalledTimes(4);
});

test('past the cap it refuses at once, and a late lookup keeps its place until it ends', async () => {
  const ends: ((outcome: AnswerOrRefusal) => void)[] = [];
  const { find, lookups } = counted(() => new Promise((end) => ends.push(end)), {
    lookupsAtOnce: 2,
  });
  const waiting = [1, 2, 1].map((n) => lookups.ask(keyId(n)));
  const refused = await identityReply(lookups, keyId(3));
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '3']);

  await vi.advanceTimersByTimeAsync(LIMITS.deadlineMs);
  for (const outcome of await Promise.all(waiting)) {
    expect(outcome).toMatchObject({ message: expect.stringContaining('too long') });
  }
  expect(find.mock.calls.map(([, signal]) => signal.aborted)).toEqual([true, true]);
  expect(await lookups.ask(keyId(3))).toMatchObject({ message: expect.stringContaining('busy') });

  ends[0]!(answer());
  await vi.advanceTimersByTimeAsync(0);
  find.mockImplementation(async () => answer());
  await lookups.ask(keyId(1));
  expect(find).toHaveBeenCalledTimes(3);
});
