import { coversData } from '@/lib/pgp/dataSignatures';
import type { KeyMaterial } from '@/lib/pgp/keyMaterial';
import type { Signature } from '@/lib/pgp/signature';

const CHUNK_BYTES = 2 ** 20;

/** `unreadable` when the file was moved or changed on disk, which says nothing of the signature. */
export async function coversFile(
  signature: Signature,
  signer: KeyMaterial,
  file: Blob,
  onProgress: (share: number) => void,
): Promise<boolean | 'unreadable'> {
  let offset = 0;
  let failed = false;
  // Slices are read only as the hash asks for them, so memory does not grow with the file.
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const chunk = new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer());
        controller.enqueue(chunk);
      } catch {
        failed = true;
      }
      offset += CHUNK_BYTES;
      onProgress(Math.min(1, offset / file.size));
      if (failed || offset >= file.size) controller.close();
    },
  });
  const covers = await coversData(signature, signer, stream);
  return failed ? 'unreadable' : covers;
}
