import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { CommandError } from '@/cli/subcommand';

const HIGHEST_PORT = 65_535;

/** Reads `--port`, leaving room for `extra` ports after it. */
export function parsePort(text: string, extra = 0): number {
  const highest = HIGHEST_PORT - extra;
  if (/^\d+$/.test(text) && Number(text) <= highest) return Number(text);
  throw new CommandError(`--port takes a number up to ${highest}, not "${text}".`);
}

/** Gives `port` if it can be listened on, or any free one for 0. Otherwise says why not. */
export async function freePort(host: string, port: number, purpose: string): Promise<number> {
  const probe = createServer();
  try {
    await once(probe.listen(port, host), 'listening');
    return (probe.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cure = 'Choose another with --port.';
    if (code === 'EADDRINUSE') {
      throw new CommandError(`Port ${port}, needed for ${purpose}, is already in use. ${cure}`);
    }
    if (code === 'EACCES') throw new CommandError(`You may not listen on port ${port}. ${cure}`);
    throw new CommandError(
      `Cannot listen on ${host} (${code}). --host takes an address of this machine, such as 127.0.0.1, or 0.0.0.0 for all.`,
    );
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}
