import { openPgp, type Pgp } from '@/lib/identity/openPgp';
import { type NewHash, newPortableHash } from '@/lib/pgp/hashes';
import { type CheckedFile, checkSums, type FileToCheck } from './checkSums';
import type { Progress } from './fileChunks';
import { judgeSignatures, listSigners, type SignaturesToJudge } from './judgeSignatures';
import type { SignatureResult } from './signatureResult';

/** All that needs OpenPGP.js or takes long. It is passed in, so that a page can run it in a worker. */
export type Tools = Pgp & {
  listSigners: typeof listSigners;
  judgeSignatures: (
    input: SignaturesToJudge,
    onProgress?: Progress,
  ) => Promise<SignatureResult[][]>;
  checkSums: (files: (FileToCheck | CheckedFile)[], onProgress: Progress) => Promise<CheckedFile[]>;
};

export function toolsWith(newHash: NewHash): Tools {
  return {
    ...openPgp,
    listSigners,
    judgeSignatures: (input, onProgress) => judgeSignatures(input, onProgress, newHash),
    checkSums: (files, onProgress) => checkSums(files, onProgress, newHash),
  };
}

export const tools = toolsWith(newPortableHash);
