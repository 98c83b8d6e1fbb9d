import type { KeyserverGap } from './keyserverCopy';

export function describeGap(gap: KeyserverGap, keyserverUrl: string): string {
  const { host } = new URL(keyserverUrl);
  const causes: Record<KeyserverGap, string> = {
    missing: `The keyserver, ${host}, does not have this key.`,
    'no-user-id': `The copy on ${host} has no user ID: its email is not confirmed there.`,
    expired: `The copy on ${host} has expired. Yours may be newer.`,
    'no-signing-subkey': `The copy on ${host} lacks the signing subkey, if that is what made this signature.`,
    'rate-limited': `The keyserver, ${host}, is rate-limiting: it has had too many requests from your network.`,
    down: `The keyserver, ${host}, is down or cannot be reached.`,
    silent: `The keyserver, ${host}, did not answer within 5 seconds.`,
  };
  return causes[gap];
}
