import { type ChildProcess, spawn } from 'node:child_process';
import { createRequire } from 'node:module';

export type Anvil = {
  url: string;
  /** Settles when anvil ends, asked to or not. */
  ended: Promise<void>;
  stop: () => Promise<void>;
};

/** Runs anvil on loopback, and resolves once it listens. */
export async function spawnAnvil(port: number, chainId: number): Promise<Anvil> {
  const flags = {
    '--host': '127.0.0.1',
    '--port': port,
    '--chain-id': chainId,
    '--allow-origin': '*',
    // Otherwise old states spill into the home folder.
    '--prune-history': 256,
  };
  const anvil = spawn(foundryPath('anvil'), Object.entries(flags).flat().map(String), {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = new Promise<void>((resolve) => anvil.once('close', () => resolve()));
  killWithThisProcess(anvil);

  const url = await new Promise<string>((resolve, reject) => {
    let banner = '';
    let complaint = '';
    anvil.stderr.on('data', (chunk: Buffer) => (complaint ||= chunk.toString()));
    anvil.stdout.on('data', function watch(chunk: Buffer) {
      banner += chunk.toString();
      const address = /Listening on (127\.0\.0\.1:\d+)\s/.exec(banner)?.[1];
      if (!address) return;
      anvil.stdout.off('data', watch).resume();
      resolve(`http://${address}`);
    });
    anvil.once('error', reject);
    void ended.then(() => reject(new Error(`The local chain did not start. ${complaint.trim()}`)));
  });

  const stop = (): Promise<void> => {
    anvil.kill('SIGKILL');
    return ended;
  };
  return { url, ended, stop };
}

// The platform's package is used directly: the wrapper's install script may not have run.
export function foundryPath(tool: 'anvil' | 'cast'): string {
  const { platform, arch } = process;
  const name = `@foundry-rs/${tool}-${platform}-${arch === 'x64' ? 'amd64' : arch}`;
  try {
    const wrapper = createRequire(import.meta.url).resolve(`@foundry-rs/${tool}/package.json`);
    return createRequire(wrapper).resolve(
      `${name}/bin/${tool}${platform === 'win32' ? '.exe' : ''}`,
    );
  } catch (cause) {
    const cure = 'Install Signet again, without leaving out optional dependencies.';
    throw new Error(`The local chain needs the package ${name}. ${cure}`, { cause });
  }
}

// No handler runs when this process is killed outright, but its end of a pipe always closes.
function killWithThisProcess(child: ChildProcess): void {
  if (child.pid === undefined) return;
  const script = `process.stdin.on('close', () => process.kill(${child.pid}, 'SIGKILL')).resume()`;
  const guard = spawn(process.execPath, ['-e', script], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  child.once('exit', () => guard.kill('SIGKILL'));
}
