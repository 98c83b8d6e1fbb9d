import { BaseError } from 'viem';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import { resolveQuery } from '@/lib/identity/lookUp';
import { LookupError } from '@/lib/identity/LookupError';
import type { Query } from '@/lib/identity/parseQuery';
import { readClaimsOn } from '@/lib/identity/readKey';
import { mayBeGenuine } from '@/lib/identity/readStored';
import { idOf } from '@/lib/registry/claim';
import type { KeyFinder } from './KeyFinder';

/** Someone whose signature is wanted, and the claims that say which keys are theirs. */
export type NamedSigner = Pick<Identity, 'query' | 'resolvedAddress' | 'claims'> & {
  /** Not all could be read, so they may have other keys. */
  failure?: LookupError;
};

/** Finds the claims that a lookup would, and has `finder` expect their keys. Throws `QueryError`. */
export async function readNamedSigner(query: Query, finder: KeyFinder): Promise<NamedSigner> {
  try {
    const { subjects, ...asked } = await resolveQuery(query, finder.reading);
    const stored = await readClaimsOn(finder.reading, subjects[0] ?? {});
    if (!stored) throw new LookupError('chain');
    const fingerprints = new Set(stored.filter(mayBeGenuine).map(({ fingerprint }) => fingerprint));
    const keys = await Promise.all([...fingerprints].map((each) => finder.expect(each)));
    const ids = new Set(stored.map(idOf));
    const isTheirs = (claim: CheckedClaim): boolean => ids.has(idOf(claim));
    const claims = keys.flatMap((key) => key?.claims?.filter(isTheirs) ?? []);
    const isWhole = keys.every((key) => key?.claims);
    return { ...asked, claims, failure: isWhole ? undefined : new LookupError('chain') };
  } catch (cause) {
    const failure = cause instanceof BaseError ? new LookupError('chain', { cause }) : cause;
    if (!(failure instanceof LookupError)) throw failure;
    return { query, resolvedAddress: null, claims: [], failure };
  }
}
