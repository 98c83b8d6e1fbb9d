import { expose } from 'comlink';
import { openPgp } from '@/lib/identity/openPgp';
import { toClearsigned } from '@/lib/identity/toClearsigned';
import { trimKey } from '@/lib/pgp/trimKey';
import { preparePayload } from '@/lib/publish/preparePayload';
import { failOnLostScript } from './failOnLostScript';

const functions = { ...openPgp, preparePayload, trimKey, toClearsigned };

export type PgpFunctions = typeof functions;

expose(failOnLostScript(functions));
