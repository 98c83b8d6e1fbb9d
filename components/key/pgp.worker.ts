import { expose } from 'comlink';
import { openPgp } from '@/lib/identity/openPgp';
import { toClearsigned } from '@/lib/identity/toClearsigned';
import type * as Listing from '@/lib/pgp/listContents';
import { trimKey } from '@/lib/pgp/trimKey';
import { preparePayload } from '@/lib/publish/preparePayload';
import type * as Canaries from '@/lib/verify/checkCanary';
import { failOnLostScript } from './failOnLostScript';

// Few claims have a signed canary, so its readers load only then.
const checkCanary: typeof Canaries.checkCanary = async (...args) =>
  (await import('@/lib/verify/checkCanary')).checkCanary(...args);
// Only a hand-off needs this.
const listContents: typeof Listing.listContents = async (...args) =>
  (await import('@/lib/pgp/listContents')).listContents(...args);

const functions = {
  ...openPgp,
  checkCanary,
  listContents,
  preparePayload,
  trimKey,
  toClearsigned,
};

export type PgpFunctions = typeof functions;

expose(failOnLostScript(functions));
