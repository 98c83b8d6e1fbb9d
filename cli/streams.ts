import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, fstatSync, rmSync, type Stats } from 'node:fs';
import { realpath, rename, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { cannotRead, statOfReadable } from './readInput';
import { CommandError } from './subcommand';

type Bytes = ReadableStream<Uint8Array>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const REASONS: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  ENOSPC: 'the disk is full',
};

const statIfThere = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** A file of any size, or standard input for "-". It is read only as fast as it is used. */
export async function openInput(path: string): Promise<Bytes> {
  if (path !== '-') await statOfReadable(path);
  let chunks: AsyncIterator<Buffer, undefined> | undefined;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        chunks ??= (path === '-' ? process.stdin : createReadStream(path))[Symbol.asyncIterator]();
        const { value } = await chunks.next().catch((error: NodeJS.ErrnoException) => {
          throw cannotRead(path, error);
        });
        if (value) controller.enqueue(value);
        else controller.close();
      },
      cancel: async () => void (await chunks?.return?.()),
    },
    { highWaterMark: 0 },
  );
}

export async function refuseSameFile(input: string, output: string): Promise<void> {
  const [read, written] = await Promise.all([
    input === '-' ? fstatSync(0) : statIfThere(input),
    output === '-' ? fstatSync(1) : statIfThere(output),
  ]);
  if (read?.isFile() && read.ino === written?.ino && read.dev === written.dev) {
    throw new CommandError(
      'The output is the very file that is read, and its contents would be lost. Name another.',
    );
  }
}

/** To a file, or to standard output for "-". After a failure or Ctrl-C, a file is as it was. */
export async function writeOutput(path: string, data: Bytes): Promise<void> {
  try {
    if (path === '-') return await pipeline(data, process.stdout, { end: false });
    const present = await statIfThere(path);
    // A device or a pipe must not be replaced.
    if (present && !present.isFile()) return await pipeline(data, createWriteStream(path));
    await replaceFile(present ? await realpath(path) : path, data, present?.mode);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new CommandError(`Cannot write ${path}: ${REASONS[code] ?? message}.`);
  }
}

async function replaceFile(path: string, data: Bytes, mode?: number): Promise<void> {
  const partial = join(dirname(path), `.signet-${randomUUID()}`);
  const discard = (): void => rmSync(partial, { force: true });
  const stop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    await pipeline(data, createWriteStream(partial, { flags: 'wx', mode }));
    await rename(partial, path);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    discard();
  }
}
