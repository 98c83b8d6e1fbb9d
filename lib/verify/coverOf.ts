import { sha256 } from '@noble/hashes/sha2';
import { hexOf, joinBytes } from '@/lib/packets/bytes';
import { decodeText } from '@/lib/paste/decodeText';
import { coversData } from '@/lib/pgp/dataSignatures';
import { coversDigest, digestChunks } from '@/lib/pgp/digestChunks';
import type { NewHash } from '@/lib/pgp/hashes';
import type { KeyMaterial } from '@/lib/pgp/keyMaterial';
import type { Signature } from '@/lib/pgp/signature';
import { chunksOf, type FileSource, type Progress } from './fileChunks';
import { MAX_LIST_BYTES, readSums, type Sum } from './readSums';
import type { SignatureFinding } from './signatureResult';
import type { Content } from './signedPaste';

/** A file, or the texts that may have been signed. */
export type SignedData = FileSource | Content[];

type Covered = Omit<Content, 'bytes'> & Partial<List>;

/** What of the data this signer signed, or why none of it. */
export type Cover = (
  signature: Signature,
  signer: KeyMaterial,
) => Promise<Covered | SignatureFinding>;

/** The checksums in a file, and the SHA-256 of that file, by which a record names a release. */
type List = { sums: Sum[]; listHash?: string };
type Options = { newHash: NewHash; onProgress: Progress };
type FileRead = { digests: Map<Signature, Uint8Array>; list: List };

const MISMATCH = { verdict: 'bad-signature', reason: 'mismatch' } as const;

/** A file is read when the first of `signatures` is asked about, and once for them all. */
export function coverOf(data: SignedData, signatures: Signature[], options: Options): Cover {
  if (Array.isArray(data)) {
    return async (signature, signer) => {
      for (const { bytes, ...covered } of data) {
        if (await coversData(signature, signer, bytes)) return covered;
      }
      return MISMATCH;
    };
  }
  let reading: Promise<FileRead | undefined> | undefined;
  return async (signature, signer) => {
    const read = await (reading ??= readFile(data, signatures, options).catch(() => undefined));
    // A file that was moved or changed on disk says nothing of the signature.
    if (!read) return { verdict: 'file-unreadable' };
    const digest = read.digests.get(signature);
    const covers = digest && (await coversDigest(signature, signer, digest));
    return covers ? { repaired: false, hasUnsignedText: false, ...read.list } : MISMATCH;
  };
}

/** Checksums come from the very bytes that were hashed: a second read could give others. */
async function readFile(
  file: FileSource,
  signatures: Signature[],
  { newHash, onProgress }: Options,
): Promise<FileRead> {
  const kept: Uint8Array[] = [];
  let size = 0;
  async function* keepingAList(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(file, onProgress)) {
      if ((size += chunk.length) <= MAX_LIST_BYTES) kept.push(new Uint8Array(chunk));
      yield chunk;
    }
  }
  const digests = await digestChunks(signatures, keepingAList(), newHash);
  const bytes = joinBytes(size <= MAX_LIST_BYTES ? kept : []);
  const sums = readSums(decodeText(bytes));
  return { digests, list: sums.length > 0 ? { sums, listHash: hexOf(sha256(bytes)) } : { sums } };
}
