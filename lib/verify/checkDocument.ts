import { decide, type Decision } from './decide';
import type { FileSource, Progress } from './fileChunks';
import type { Pinned } from './findPins';
import type { SignedPaste, Unread } from './signedPaste';
import { type SignedDocument, verifyDocuments } from './verifyDocuments';
import { withSignedFile } from './withSignedFile';

/** How what was given can fail to be one signed document. */
export type Mismatch = 'attestation' | 'fileNotCovered' | 'fileMissing';

/** Joins what is signed to its file, if it is a detached signature. `blob` is that file, where it is one. */
export async function readDocument(
  given: SignedPaste,
  file?: FileSource,
  blob?: Blob,
): Promise<SignedDocument | Unread | Mismatch> {
  const signed = await withSignedFile(given, blob);
  if (signed.kind === 'unread') return signed;
  if (signed.kind === 'attestation') return 'attestation';
  if (file && given.kind !== 'detached') return 'fileNotCovered';
  // The file is never guessed, as gpg guesses it: a signed message put in the signature's place would pass.
  const data = signed.kind === 'detached' ? file : signed.contents;
  return data ? { ...signed, data } : 'fileMissing';
}

/** The one answer of `signet check` and of the library. */
export async function checkDocument(
  document: SignedDocument,
  { pins, finder }: Pinned,
  onProgress?: Progress,
): Promise<Decision> {
  const [report] = await verifyDocuments([document], finder, onProgress);
  if (!report) throw new Error('The signature was not judged.');
  return decide(report, pins);
}
