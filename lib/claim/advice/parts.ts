import type { Advice, AdvisedCommand } from '@/lib/text/advice';

/** Without `keyserverUrl`, no upload is suggested. */
export type AdviceContext = { address: string; fingerprint?: string; keyserverUrl?: string };

export const SIGN_AGAIN = 'Sign again with this command, exactly as it stands.';

export const MAKE_KEY = 'Make a new key, and claim that one.';
/** A subkey cannot change its key, and many keep the primary key offline. */
export const ON_PRIMARY = 'on the computer that has the primary key';

export const advice = (cause: string, cure: string, ...commands: AdvisedCommand[]): Advice => ({
  cause,
  cure,
  commands,
});

export const nameOf = (subkey?: string): string =>
  subkey ? `The signing subkey ${subkey}` : 'The key';
