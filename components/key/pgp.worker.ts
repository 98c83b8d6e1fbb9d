import { expose } from 'comlink';
import { openPgp } from '@/lib/identity/openPgp';
import { toClearsigned } from '@/lib/identity/toClearsigned';
import { trimKey } from '@/lib/pgp/trimKey';
import { preparePayload } from '@/lib/publish/preparePayload';
import type * as Canaries from '@/lib/verify/checkCanary';
import { failOnLostScript } from './failOnLostScript';

// Few claims have a signed canary, so its readers load only then.
const checkCanary: typeof Canaries.checkCanary = async (...args) =>
  (await import('@/lib/verify/checkCanary')).checkCanary(...args);

const functions = {
  ...openPgp,
  checkCanary,
  preparePayload,
  trimKey,
  toClearsigned,
};

export type PgpFunctions = typeof functions;

expose(failOnLostScript(functions));
