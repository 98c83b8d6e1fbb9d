import pLimit from 'p-limit';
import { CouldNotCheck } from '../proofErrors';
import type { MatchHash } from './matchHash';

// Whoever posts a hash chooses what it costs the visitor.
const MAX_HASHES = 4;
const MAX_BCRYPT_COST = 12;
const MAX_ARGON2_KIB = 65_536;
const MAX_ARGON2_KIB_TIMES_PASSES = 262_144;
const MAX_ARGON2_LANES = 16;
const BCRYPT_READS_BYTES = 72;

const BCRYPT = /^\$2[aby]\$(\d\d)\$[./a-z\d]{53}/i;
// With a digest of under 16 bytes, someone could make keys until one fits it.
const ARGON2 =
  /^\$argon2(?:id|i|d)\$v=19\$((?:[mtp]=\d+,?){3})\$[a-z\d+/]{11,128}\$[a-z\d+/]{22,172}/i;

const TOO_COSTLY = 'It holds a hash that would take more time or memory than Signet gives one.';
const UNREADABLE = 'It holds a hash in a form that Signet cannot check.';

const oneAtATime = pLimit(1);
const onThisThread: MatchHash = async (hash, texts) =>
  (await import('./matchHash')).matchHash(hash, texts);

type Options = { matchHash?: MatchHash; signal: AbortSignal };

/** Which of `found` is a hash of the key's token. Throws `CouldNotCheck` if one left untried may be. */
export async function findHashedToken(
  found: string[],
  fingerprint: string,
  { matchHash = onThisThread, signal }: Options,
): Promise<string | undefined> {
  // Keyoxide hashes the lower case, and has accepted the other.
  const texts = [fingerprint.toLowerCase(), fingerprint.toUpperCase()].map(
    (digits) => `openpgp4fpr:${digits}`,
  );
  let trouble: string | undefined;
  let tried = 0;
  for (const text of found) {
    const { hash, refusal } = admit(text, fingerprint);
    if (hash === undefined) trouble = refusal;
    else if (++tried > MAX_HASHES) {
      throw new CouldNotCheck(`It holds many hashes, and only the first ${MAX_HASHES} are tried.`);
    } else {
      const matches = await oneAtATime(() => {
        signal.throwIfAborted();
        return matchHash(hash, texts, signal);
      }).catch(() => undefined);
      if (matches) return text;
      if (matches === undefined) trouble = 'It holds a hash, which could not be worked out.';
    }
  }
  if (trouble) throw new CouldNotCheck(trouble);
  return undefined;
}

/** The hash that `text` starts with, if it is worth trying. */
function admit(text: string, fingerprint: string): { hash?: string; refusal?: string } {
  const bcrypt = BCRYPT.exec(text);
  if (bcrypt) {
    if (`openpgp4fpr:${fingerprint}`.length > BCRYPT_READS_BYTES) {
      return { refusal: 'It holds a bcrypt hash, which cannot cover a fingerprint of 64 digits.' };
    }
    return Number(bcrypt[1]) > MAX_BCRYPT_COST ? { refusal: TOO_COSTLY } : { hash: bcrypt[0] };
  }
  const [hash, settings = ''] = ARGON2.exec(text) ?? [];
  const costs = new URLSearchParams(settings.replaceAll(',', '&'));
  const [kib, passes, lanes] = ['m', 't', 'p'].map((name) => Number(costs.get(name)));
  if (!kib || !passes || !lanes) return { refusal: UNREADABLE };
  const affordable =
    kib <= MAX_ARGON2_KIB &&
    kib * passes <= MAX_ARGON2_KIB_TIMES_PASSES &&
    lanes <= MAX_ARGON2_LANES;
  return affordable ? { hash } : { refusal: TOO_COSTLY };
}
