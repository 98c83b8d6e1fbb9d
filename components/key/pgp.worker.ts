import { expose } from 'comlink';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { toClearsigned } from '@/lib/identity/toClearsigned';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { mergeKeys } from '@/lib/pgp/mergeKeys';
import { trimKey } from '@/lib/pgp/trimKey';
import { preparePayload } from '@/lib/publish/preparePayload';
import { failOnLostScript } from './failOnLostScript';

const functions = { judgeClaim, preparePayload, describeKeys, mergeKeys, trimKey, toClearsigned };

export type PgpFunctions = typeof functions;

expose(failOnLostScript(functions));
