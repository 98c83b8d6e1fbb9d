import type { Identity } from '@/lib/identity/identity';
import { toIdentityJson } from '@/lib/identity/identityJson';
import { badgeOf } from './badgeOf';
import { LIMITS } from './limits';
import type { Answer } from './outcome';
import { servedKeysOf } from './servedKeysOf';

export async function answerOf(identity: Identity): Promise<Answer> {
  const { claims } = toIdentityJson(identity.query.value, identity);
  const partial = claims.some(({ keyserver, records }) => keyserver === 'unreachable' || !records);
  return {
    claimsJson: JSON.stringify(claims),
    hasClaims: claims.length > 0,
    badge: badgeOf(identity),
    keys: await servedKeysOf(identity),
    freshUntil: Date.now() + (partial ? LIMITS.partialFreshMs : LIMITS.freshMs),
  };
}
