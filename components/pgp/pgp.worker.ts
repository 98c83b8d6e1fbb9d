import { expose } from 'comlink';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { preparePayload } from '@/lib/claim/preparePayload';
import { describeKeys } from '@/lib/pgp/describeKeys';

const functions = { judgeClaim, preparePayload, describeKeys };

export type PgpFunctions = typeof functions;

expose(functions);
