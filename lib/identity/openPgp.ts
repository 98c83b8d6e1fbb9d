import { judgeClaim } from '@/lib/claim/judgeClaim';
import { combineCopies } from '@/lib/pgp/combineCopies';
import { describeKeys } from '@/lib/pgp/describeKeys';

/** All of reading a key that needs OpenPGP.js. It is passed in, so that a page can use a worker. */
export const openPgp = { judgeClaim, describeKeys, combineCopies };

export type Pgp = typeof openPgp;
