import type { Input } from '@/lib/paste/input';
import { checkKey } from './checkKey';
import { factsOf } from './factsOf';
import type { KeyFacts } from './keyFacts';
import { readCertificates } from './readCertificates';

/** The public keys in a paste or a file, in order. Copies of one key count as one. */
export async function describeKeys(input: Input, now: Date): Promise<KeyFacts[]> {
  const facts: KeyFacts[] = [];
  for (const certificate of (await readCertificates(input)).certificates) {
    facts.push(factsOf(await checkKey(certificate, now)));
  }
  return facts;
}
