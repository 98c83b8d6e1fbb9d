/** A file outside a browser. A chunk need hold only until the next is asked for. */
export type FileStream = { size?: number; chunks: () => AsyncIterable<Uint8Array> };
export type FileSource = Blob | FileStream;

/** Gets the share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

export const CHUNK_BYTES = 2 ** 20;

/** Throws when the file was moved or changed on disk. */
export async function* chunksOf(
  file: FileSource,
  onProgress: Progress,
): AsyncGenerator<Uint8Array> {
  const { size } = file;
  let done = 0;
  let percent = -1;
  for await (const chunk of 'chunks' in file ? file.chunks() : chunksOfBlob(file)) {
    done += chunk.length;
    yield chunk;
    const reached = size ? Math.floor((100 * done) / size) : percent;
    if (reached > percent) onProgress((percent = reached) / 100);
  }
  if (done !== (size ?? done)) throw new Error('The file changed while it was read.');
}

async function* chunksOfBlob(file: Blob): AsyncGenerator<Uint8Array> {
  const read = readerOf(file.stream());
  for (let chunk = await read(); chunk; chunk = await read()) yield chunk;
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
