import type { LocalKey } from './checkGpg';
import { checkKeyHealth } from './checkKeyHealth';

/**
 * The key that is named, by its own fingerprint or a subkey's. With none named, the likeliest. Only
 * that one is looked up: asking about all would tell the services that they have one owner.
 */
export function chooseKey(
  keys: readonly LocalKey[],
  named: string | undefined,
  now: Date,
): LocalKey | undefined {
  if (named) {
    return (
      keys.find(({ facts }) => facts.fingerprint === named) ??
      keys.find(({ facts }) => facts.subkeys.some(({ fingerprint }) => fingerprint === named))
    );
  }
  const rank = ({ facts, secrets }: LocalKey): number => {
    if (facts.revoked || !facts.supported) return 0;
    if (checkKeyHealth(facts, now, secrets).status !== 'ok') return 1;
    return facts.userIds.some(({ proofs }) => proofs.length > 0) ? 3 : 2;
  };
  const age = ({ facts }: LocalKey): number => -facts.createdAt.getTime();
  return keys.toSorted((a, b) => rank(b) - rank(a) || age(a) - age(b))[0];
}
