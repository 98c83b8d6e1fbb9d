import { deepEqual, equal } from 'node:assert/strict';
import { claimsOnChain, expectClaimOnChain } from '@/e2e/support/expectClaimOnChain';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import type { Publisher } from './Publisher';

/** Claims, updates, sets a record and revokes, each through `send`, and checks each on chain. */
export async function liveAWholeClaim(
  person: Publisher,
  send: (args: string[]) => Promise<void>,
): Promise<void> {
  const { sandbox, address, fingerprint } = person;
  const names = async () =>
    (await expectClaimOnChain(sandbox, address, fingerprint, { editedSinceSigning: true })).userIds;

  await send(['claim']);
  deepEqual(await names(), ['Alice <alice@example.org>']);
  equal(person.prompts, 1);

  await person.edit('--quick-add-uid', fingerprint, 'Alice');
  await send(['claim', '--user-id', 'Alice']);
  deepEqual(await names(), ['Alice']);
  equal(person.prompts, 1, 'an update needs no new signature');

  await send(['record', 'security', 'security@example.org']);
  deepEqual(await registryCalls(sandbox.chain.client, address).read('recordsOf', address, 0n), [
    ['thurin.security'],
    ['security@example.org'],
  ]);

  await send(['revoke', '0', '--reason', 'retired']);
  const claims = await claimsOnChain(sandbox, address);
  deepEqual(
    claims.map(({ state, revokeReason }) => [state, revokeReason]),
    [['revoked', 'retired']],
  );
}
