import type { Badge } from './badgeOf';
import type { ServedKeys } from './servedKeysOf';

// Plain data, never a class: each route is bundled apart, so `instanceof` fails between them.

/** All that the routes say of one identity, worked out once and then cached. */
export type Answer = {
  /** The `claims` of the identity's JSON, as text. */
  claimsJson: string;
  /** Its `licences`, where a contract is set. */
  licencesJson?: string;
  hasClaims: boolean;
  badge: Badge;
  keys: ServedKeys;
  /** In milliseconds since 1970. No cache may keep it longer. */
  freshUntil: number;
};

export type Refusal = {
  reason: 'bad-query' | 'needs-scry' | 'unavailable';
  /** Safe to show: it never holds what a node or a library said. */
  message: string;
};

export type AnswerOrRefusal = Answer | Refusal;

export const isRefusal = (outcome: AnswerOrRefusal): outcome is Refusal => 'reason' in outcome;

export const unavailable = (message: string): Refusal => ({ reason: 'unavailable', message });
