import { parseArgs } from 'node:util';
import { freePort, parsePort } from '@/cli/server/ports';
import { runApp, watchForStop } from '@/cli/server/runApp';
import { CommandError, EXIT, type ExitStatus } from '@/cli/subcommand';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';

export const help = `Usage: signet demo [--port N]

Serves the app with a local chain and stand-in services, on this machine only.
Nothing costs real ETH, and all of it is forgotten on Ctrl-C.

  --port N  The app's port (3000). The chain takes N+1, and the services N+2. 0 picks free ones.`;

const HOST = '127.0.0.1';

/** `npm run dev` passes `next`, as `runApp` takes it. */
export async function run(args: string[], next?: string): Promise<ExitStatus> {
  const { values } = parseArgs({ args, options: { port: { type: 'string', default: '3000' } } });
  const first = parsePort(values.port, 2);
  const portAt = (offset: number, purpose: string): Promise<number> =>
    freePort(HOST, first && first + offset, purpose);
  const asked = watchForStop();
  const port = await portAt(0, 'the app');
  const sandbox = await startSandbox({
    chainPort: await portAt(1, 'the local chain'),
    servicesPort: await portAt(2, 'the stand-in services'),
    samples: true,
    licences: true,
  });

  const stop = new AbortController();
  if (asked.aborted) stop.abort();
  asked.addEventListener('abort', () => stop.abort());
  void sandbox.chain.ended.then(() => stop.abort());
  // Settings meant for a real network must not reach the sandbox.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('SIGNET_'));
  try {
    await runApp({
      host: HOST,
      port,
      env: { ...Object.fromEntries(inherited), ...sandbox.env },
      stop: stop.signal,
      next,
      onReady: (url) => console.log(welcome(url, sandbox)),
    });
  } finally {
    await sandbox.stop();
  }
  if (!asked.aborted) throw new CommandError('The local chain stopped.', EXIT.couldNotCheck);
  return EXIT.yes;
}

function welcome(url: string, { rpcUrl, servicesUrl, chain, env }: Sandbox): string {
  return `Signet's sandbox is at ${url}

  Chain      ${rpcUrl} (chain ID ${chain.network.chainId})
  Keyserver  ${servicesUrl}
  Licences   /licence, with SIGNET_LICENCE_CONTRACT=${env.SIGNET_LICENCE_CONTRACT}

Scry, in the app's header, offers sample identities to look up.
Nothing here costs real ETH. Ctrl-C stops it and forgets everything.`;
}
