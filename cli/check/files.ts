import { open, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep, win32 } from 'node:path';
import { type CheckedFile, type FileToCheck, sumsByName } from '@/lib/verify/checkSums';
import { CHUNK_BYTES, type FileStream } from '@/lib/verify/fileChunks';
import type { Sum } from '@/lib/verify/readSums';
import { statOfReadable } from '../readInput';

/** A file of any size, or standard input for "-". Nothing is read yet. */
export async function streamOf(path: string): Promise<FileStream> {
  if (path === '-') return { chunks: () => process.stdin };
  const stats = await statOfReadable(path);
  return { size: stats.isFile() ? stats.size : undefined, chunks: () => readChunks(path) };
}

/** What a checksum list names in its folder. Nothing outside that is opened. */
export async function filesListed(
  sums: readonly Sum[],
  folder: string,
): Promise<(FileToCheck | CheckedFile)[]> {
  const root = await realpath(folder);
  const files = [...sumsByName(sums)].map(
    async ([name, listing]): Promise<FileToCheck | CheckedFile> => {
      // By Windows' rules too, so that a list means the same everywhere.
      if (win32.isAbsolute(name) || name.split(/[/\\]/).includes('..'))
        return { name, outcome: 'outside' };
      try {
        const path = await realpath(join(root, name));
        const way = relative(root, path);
        if (isAbsolute(way) || way.split(sep)[0] === '..')
          return { name, outcome: 'links-outside' };
        const stats = await stat(path);
        // A pipe or a device might never end.
        if (!stats.isFile()) return { name, outcome: 'unreadable' };
        return {
          name,
          file: { size: stats.size, chunks: () => readChunks(path) },
          listings: [listing],
        };
      } catch (error) {
        const { code = '' } = error as NodeJS.ErrnoException;
        return { name, outcome: ['ENOENT', 'ENOTDIR'].includes(code) ? 'missing' : 'unreadable' };
      }
    },
  );
  return Promise.all(files);
}

/** Two buffers take turns: one is filled while the other is hashed. */
async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    let spare = Buffer.allocUnsafe(CHUNK_BYTES);
    let next = file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, null);
    for (;;) {
      const { buffer, bytesRead } = await next;
      if (bytesRead === 0) return;
      next = file.read(spare, 0, CHUNK_BYTES, null);
      spare = buffer;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
