import { coversChunks } from '@/lib/pgp/coversChunks';
import type { KeyMaterial } from '@/lib/pgp/keyMaterial';
import type { Signature } from '@/lib/pgp/signature';

const CHUNK_BYTES = 2 ** 20;

/** `unreadable` when the file was moved or changed on disk, which says nothing of the signature. */
export function coversFile(
  signature: Signature,
  signer: KeyMaterial,
  file: Blob,
  onProgress: (share: number) => void,
): Promise<boolean | 'unreadable'> {
  return coversChunks(signature, signer, chunksOf(file, onProgress)).catch(() => 'unreadable');
}

async function* chunksOf(
  file: Blob,
  onProgress: (share: number) => void,
): AsyncGenerator<Uint8Array> {
  const read = readerOf(file.stream());
  let done = 0;
  let percent = -1;
  for (let chunk = await read(); chunk; chunk = await read()) {
    done += chunk.length;
    yield chunk;
    const reached = Math.floor((100 * done) / file.size);
    if (reached > percent) onProgress((percent = reached) / 100);
  }
  if (done !== file.size) throw new Error('The file changed while it was read.');
}

/** Fills one buffer over and over. With a new one each time, spent ones pile up between collections. */
function readerOf(stream: ReadableStream<Uint8Array>): () => Promise<Uint8Array | undefined> {
  try {
    const reader = stream.getReader({ mode: 'byob' });
    let buffer = new ArrayBuffer(CHUNK_BYTES);
    return async () => {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return undefined;
      buffer = value.buffer;
      return value;
    };
  } catch {
    // Some browsers cannot read into a given buffer.
    const reader = stream.getReader();
    return async () => (await reader.read()).value;
  }
}
