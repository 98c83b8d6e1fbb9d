import { openPgp } from '@/lib/identity/openPgp';
import { judgeSignatures, listSigners } from './judgeSignatures';

/** All that needs OpenPGP.js. It is passed in, so that a page can run it in a worker. */
export const tools = { ...openPgp, listSigners, judgeSignatures };

export type Tools = typeof tools;
