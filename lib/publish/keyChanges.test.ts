import { expect, test } from 'vitest';
import { describeKeys } from '@/lib/pgp/describeKeys';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { caseBytes, CASES_DATE } from '@/test/cases';
import { keyChanges as changesAt } from './keyChanges';

const keyChanges = (before: KeyFacts, after: KeyFacts) => changesAt(before, after, CASES_DATE);

const factsOf = async (name: string) =>
  (await describeKeys(caseBytes(`keys/${name}.txt`), CASES_DATE))[0]!;

test('a revocation is a change when stored, and a loss when dropped', async () => {
  const [live, revoked] = [await factsOf('signing-subkey'), await factsOf('subkey-revoked')];
  const subject = revoked.subkeys.find((subkey) => subkey.revoked)!.keyId;
  expect(keyChanges(live, revoked)).toEqual([
    { what: 'Stores the revocation of the subkey', subject },
  ]);
  const loss = [{ what: 'Drops the revocation of the subkey', subject, loss: true }];
  expect(keyChanges(revoked, live)).toEqual(loss);
  expect(keyChanges(revoked, await factsOf('subkey-missing'))).toEqual(loss);
  expect(keyChanges(revoked, revoked)).toEqual([]);
});

test('names a new expiry, and a proof that is dropped', async () => {
  const before = await factsOf('proof-added-after-signing');
  const userIds = before.userIds.map((userId) => ({ ...userId, proofs: [] }));
  expect(keyChanges(before, { ...before, userIds, expiresAt: new Date('2030-01-02') })).toEqual([
    { what: 'Moves the expiry from never to 2030-01-02, for the key', subject: before.keyId },
    { what: 'Drops the proof', subject: before.userIds[0]!.proofs[0], loss: true },
  ]);
});

test('dropping a subkey that people may rely on is a loss, until it has expired', async () => {
  const before = await factsOf('signing-subkey');
  const subkey = { ...before.subkeys[0]!, usage: ['authenticate' as const] };
  const dropping = (expiresAt: Date | null) =>
    keyChanges({ ...before, subkeys: [{ ...subkey, expiresAt }] }, { ...before, subkeys: [] });
  const subject = subkey.keyId;
  expect(dropping(null)).toEqual([
    { what: 'Ends SSH logins, by dropping the subkey', subject, loss: true },
  ]);
  expect(dropping(new Date(0))).toEqual([{ what: 'Drops the subkey', subject }]);
});
