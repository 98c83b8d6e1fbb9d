import { expect, test } from 'vitest';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import type { CheckedClaim } from '@/lib/identity/identity';
import { statusOfDraft } from '@/lib/identity/status';
import { caseBytes, CASES_DATE, OWNER } from '@/test/cases';
import { healthOf } from './advice';

test.each([
  ['ed25519', { keyserver: 'found' }, []],
  ['ed25519', { storedCopyBehind: true }, [['warn', 'out of date']]],
  ['ed25519', { keyserver: 'unreachable' }, [['info', 'could not be asked']]],
  ['expired', {}, [['error', 'The key expired on']]],
  ['revoked', { storedCopyBehind: true }, [['error', 'revoked, on the keyserver']]],
  ['revoked', {}, [['error', 'The key was revoked on']]],
])('the health of the %s key with %j', async (name, details, expected) => {
  const [signature, key] = [caseBytes(`signatures/${name}.txt`), caseBytes(`keys/${name}.txt`)];
  const judgement = await judgeClaim({ address: OWNER, signature, key, now: CASES_DATE });
  const claim = {
    owner: OWNER,
    fingerprint: judgement.fingerprint,
    judgement,
    alone: judgement,
    ...statusOfDraft(judgement, OWNER, []),
    details: { key: judgement.key, ...details },
  } as unknown as CheckedClaim;
  expect(
    healthOf(claim, 'https://keys.example').map(({ tone, advice }) => [tone, advice.cause]),
  ).toEqual(expected.map(([tone, words]) => [tone, expect.stringContaining(words!)]));
});
