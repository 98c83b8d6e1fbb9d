import { constants, createReadStream, type Stats } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { MAX_FILE_BYTES } from '@/lib/paste/input';
import { CommandError, EXIT } from './subcommand';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you may not read it',
};

/** The bytes of a file, or of standard input for "-". Reading stops at the limit. */
export async function readInput(path: string, ifTooLarge = ''): Promise<Uint8Array> {
  const name = nameOfInput(path);
  const refuseIfOver = (size: number): void => {
    if (size <= MAX_FILE_BYTES) return;
    const limit = `${MAX_FILE_BYTES / 2 ** 20} MiB`;
    throw new CommandError(
      `${name} is over the limit of ${limit}. ${ifTooLarge}`.trim(),
      EXIT.wrongCall,
    );
  };
  try {
    if (path !== '-') refuseIfOver((await stat(path)).size);
    const stream =
      path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      refuseIfOver((size += chunk.length));
      chunks.push(chunk);
    }
    const { buffer, byteOffset } = Buffer.concat(chunks);
    return new Uint8Array(buffer, byteOffset, size);
  } catch (error) {
    throw error instanceof CommandError ? error : cannotRead(path, error as NodeJS.ErrnoException);
  }
}

/** Says at once what is wrong with a file that will be read later. */
export async function statOfReadable(path: string): Promise<Stats> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: NodeJS.ErrnoException) => Promise.reject(cannotRead(path, error)));
  if (stats.isDirectory()) throw cannotRead(path, { code: 'EISDIR' });
  return stats;
}

export function cannotRead(
  path: string,
  { code = '', message }: { code?: string; message?: string },
): CommandError {
  return new CommandError(`Cannot read ${nameOfInput(path)}: ${REASONS[code] ?? message}.`);
}

const nameOfInput = (path: string): string => (path === '-' ? 'standard input' : path);

export function onlyFile(positionals: string[], command: string): string {
  const [path] = positionals;
  if (path !== undefined && positionals.length === 1) return path;
  throw new CommandError(
    `Give one file, or "-" for standard input. See "signet ${command} --help".`,
  );
}
