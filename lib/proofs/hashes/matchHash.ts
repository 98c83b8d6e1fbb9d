import { argon2Verify, bcryptVerify } from 'hash-wasm';

/** Whether `hash` is that of one of `texts`. It can take a second, and rejects a hash it cannot read. */
export type MatchHash = (hash: string, texts: string[], signal: AbortSignal) => Promise<boolean>;

/** The work itself, on the thread that calls it. Pages and the command give it one of its own. */
export async function matchHash(hash: string, texts: string[]): Promise<boolean> {
  const verify = hash.startsWith('$argon2') ? argon2Verify : bcryptVerify;
  for (const password of texts) {
    if (await verify({ hash, password })) return true;
  }
  return false;
}
