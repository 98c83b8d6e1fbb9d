import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { fieldTextOf } from '@/lib/paste/fieldTextOf';
import { findArmor } from '@/lib/paste/findArmor';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { trimKey } from '@/lib/pgp/trimKey';
import { keyStatement } from '@/lib/text/statements';
import { caseBytes, CASES_DATE as now, caseText, CLAIMS, OWNER } from '@/test/cases';
import { damage, mishaps } from '@/test/damage';
import { adviceFor } from './advice/adviceFor';
import { judgeClaim } from './judgeClaim';

const seed = 20_260_101;
const RUNS = Number(process.env.PROPERTY_RUNS ?? 400);
const UNDAMAGED = CLAIMS.filter(({ name }) => !/^(message|key)-/.test(name));
const textOf = (file: string) => fieldTextOf(caseBytes(file));
const packetsIn = (file: string) => decodeArmorBody(findArmor(textOf(file)).at(-1)!.body).bytes;

test('any mix of copy damage keeps the verdict', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...UNDAMAGED),
    mishaps(),
    mishaps(),
    async (claim, a, b) => {
      const [signature, key] = [damage(textOf(claim.signature), a), damage(textOf(claim.key), b)];
      const { verdict } = await judgeClaim({ address: claim.address, signature, key, now });
      expect(verdict).toBe(claim.verdict);
    },
  );
  await fc.assert(property, { seed, numRuns: RUNS });
});

test('no change to the signed text gives verified', async () => {
  const statement = keyStatement(OWNER);
  const edits = fc.tuple(fc.nat(statement.length), fc.nat(3), fc.string({ maxLength: 4 }));
  const property = fc.asyncProperty(edits, mishaps(), async ([at, cut, added], mishap) => {
    const text = statement.slice(0, at) + added + statement.slice(at + cut);
    // Spaces and quote marks are what copying adds, and a leading "- " is armor's own escape.
    const words = (each: string) => each.replace(/^- |[\s>]/g, '');
    fc.pre(words(text) !== words(statement));
    const signature = damage(
      caseText('signatures/ed25519.txt').replace(statement, () => text),
      mishap,
    );
    const key = caseBytes('keys/ed25519.txt');
    expect((await judgeClaim({ address: OWNER, signature, key, now })).verdict).not.toBe(
      'verified',
    );
  });
  await fc.assert(property, { seed, numRuns: RUNS });
});

test('no other address gives verified, even when the text is changed to match', async () => {
  const property = fc.asyncProperty(
    fc.nat(39),
    fc.integer({ min: 1, max: 15 }),
    async (at, step) => {
      const digit = ((parseInt(OWNER[at + 2]!, 16) + step) % 16).toString(16);
      const address = OWNER.slice(0, at + 2) + digit + OWNER.slice(at + 3);
      const signature = caseText('signatures/ed25519.txt');
      const claim = { address, key: caseBytes('keys/ed25519.txt'), now };
      expect((await judgeClaim({ ...claim, signature })).verdict).toBe('wrong-address');
      const changed = signature.replace(keyStatement(OWNER), keyStatement(address));
      expect((await judgeClaim({ ...claim, signature: changed })).verdict).toBe('bad-signature');
    },
  );
  await fc.assert(property, { seed });
});

const flips = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })), { maxLength: 4 });
const flipped = (bytes: Uint8Array, changes: [number, number][]) => {
  const copy = bytes.slice();
  for (const [at, mask] of changes) copy[at % copy.length]! ^= mask;
  return copy;
};

test('random and mutated bytes give a verdict and advice, never a crash', async () => {
  const input = (file: string) =>
    fc.oneof(
      fc.uint8Array({ maxLength: 300, size: 'max' }),
      flips.map((changes) => flipped(packetsIn(file), changes)),
      flips.map((changes) => flipped(caseBytes(file), changes)),
      fc.nat(600).map((length) => packetsIn(file).slice(0, length)),
    );
  const inputs = [
    input('signatures/signing-subkey.txt'),
    input('keys/signing-subkey.txt'),
  ] as const;
  const property = fc.asyncProperty(...inputs, fc.boolean(), async (signature, key, stored) => {
    const judgement = await judgeClaim({
      address: OWNER,
      signature,
      key,
      copies: [key],
      stored,
      now,
    });
    expect(adviceFor(judgement, { address: OWNER }).cause).not.toMatch(/undefined|^$/);
    expect(await describeKeys(key, now)).toBeInstanceOf(Array);
    expect(findFingerprints(signature).advice).toBeDefined();
  });
  await fc.assert(property, { seed, numRuns: RUNS * 2 });
});

test('trimming twice equals trimming once, on any day and for a key in any state', async () => {
  const days = fc.date({
    min: new Date('2025-01-01'),
    max: new Date('2030-01-01'),
    noInvalidDate: true,
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...UNDAMAGED),
    flips,
    days,
    async (claim, changes, day) => {
      const key = flipped(packetsIn(claim.key), changes.slice(0, 1));
      for (const { fingerprint } of await describeKeys(key, day)) {
        const once = await trimKey({ fingerprint, copies: [key], now: day });
        const twice = await trimKey({ fingerprint, copies: [once!.bytes], now: day });
        expect(twice!.bytes).toEqual(once!.bytes);
        expect(twice!.facts.expiresAt).toEqual(once!.facts.expiresAt);
      }
    },
  );
  await fc.assert(property, { seed, numRuns: RUNS / 2 });
});
