import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { CASES_DATE, caseText, CLAIMS, OWNER } from '@/test/cases';
import { damage, mishaps } from '@/test/damage';
import { decodeText } from './decodeText';
import { splitOffKey } from './splitOffKey';

const [signature, key] = [caseText(CLAIMS[0]!.signature), caseText(CLAIMS[0]!.key)];

test('each part comes out as it went in, in either order', () => {
  for (const text of [signature + key, key + signature])
    expect(splitOffKey(text)).toEqual({ signedMessage: signature, publicKey: key });
});

test('both parts verify after any mix of copy damage, and nothing is dropped', async () => {
  const orders = fc.constantFrom(signature + key, key + signature);
  const property = fc.asyncProperty(orders, mishaps(), async (both, mishap) => {
    const text = decodeText(damage(both, mishap));
    const { signedMessage, publicKey } = splitOffKey(text)!;
    expect(signedMessage.length + publicKey.length).toBe(text.length);
    const claim = { address: OWNER, signature: signedMessage, key: publicKey, now: CASES_DATE };
    expect((await judgeClaim(claim)).verdict).toBe('verified');
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) });
});

test.each([
  ['a signature alone', signature],
  ['a key alone', key],
  ['a key that is itself the signed text', signature.replace('I control', `${key}I control`)],
])('%s is left whole', (_, text) => {
  expect(splitOffKey(text)).toBeUndefined();
});
