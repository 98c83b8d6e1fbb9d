import type { Lookup } from './Lookup';

/** Loads the code of a lookup, and beside it the worker that checks keys. */
export async function fetchLookup(): Promise<typeof Lookup> {
  const worker = import('@/components/key/pgp').then(({ startPgp }) => startPgp());
  const [module] = await Promise.all([import('./Lookup'), worker]);
  return module.Lookup;
}
