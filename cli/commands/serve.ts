import { parseArgs } from 'node:util';
import { withCheckedLicenceSettings } from '@/cli/server/licenceSettings';
import { freePort, parsePort } from '@/cli/server/ports';
import { runApp, watchForStop } from '@/cli/server/runApp';
import { CommandError, EXIT, type ExitStatus } from '@/cli/subcommand';
import { parseServerSettings } from '@/lib/settings/parseSettings';

export const help = `Usage: signet serve [--port N] [--host H]

Serves the app until Ctrl-C or SIGTERM. With no SIGNET_* settings it uses Ethereum mainnet.

  --port N  The port to listen on (3000). 0 picks a free one.
  --host H  The address to listen on (127.0.0.1). 0.0.0.0 lets other machines in.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', default: '3000' },
      host: { type: 'string', default: '127.0.0.1' },
    },
  });
  const host = values.host.trim().replace(/^\[(.*)\]$/, '$1');
  // An empty host would mean every address.
  if (!host) throw new CommandError('--host takes an address, such as 127.0.0.1.');
  const { network } = parseServerSettings(process.env);
  const env = await withCheckedLicenceSettings(process.env);
  await runApp({
    host,
    stop: watchForStop(),
    port: await freePort(host, parsePort(values.port), 'the app'),
    env,
    onReady: (url) => console.log(`Signet is at ${url} (${network.label}; listening on ${host})`),
  });
  return EXIT.yes;
}
