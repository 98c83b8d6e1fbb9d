import { chooseKeys } from '@/lib/identity/chooseKeys';
import type { Identity } from '@/lib/identity/identity';
import { armor } from '@/lib/packets/armor';
import { joinBytes } from '@/lib/packets/bytes';
import { hkpIndex } from './hkpIndex';

export type ServedKeys = { armored: string; index: string } | 'none' | 'keyserver-unreachable';

/** What HKP serves for an identity: merged keys, which hold verified packets alone. */
export function servedKeysOf(identity: Identity): ServedKeys {
  const chosen = chooseKeys(identity);
  if (chosen === 'keyserver-unreachable') return chosen;
  const keys = [...chosen.good.map(({ key }) => key), ...chosen.withdrawn];
  if (keys.length === 0) return 'none';
  // A version 6 key makes gpg drop the key before it, so in a mixed set only the index lists it.
  const version = Math.min(...keys.map(({ facts }) => facts.version));
  const together = keys.filter(({ facts }) => facts.version === version);
  const bytes = joinBytes(together.map((key) => key.bytes));
  return { armored: armor('PUBLIC KEY BLOCK', bytes, version), index: hkpIndex(keys) };
}
