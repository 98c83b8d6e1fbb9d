#!/usr/bin/env node
import { visibleText } from '@/lib/text/visibleText';
import { version } from '@/package.json';
import { CommandError, EXIT, type ExitStatus, type Subcommand } from './subcommand';

// Each is loaded only when called, so that none pays for another's libraries.
const COMMANDS = new Map<string, { summary: string; load: () => Promise<Subcommand> }>([
  ['serve', { summary: 'Serve the app', load: () => import('./commands/serve') }],
  [
    'demo',
    {
      summary: 'Serve the app with a local chain and stand-in services',
      load: () => import('./commands/demo'),
    },
  ],
  [
    'licence',
    {
      summary: 'Deploy the licence token, for a site that you run',
      load: () => import('./commands/licence'),
    },
  ],
  ['inspect', { summary: 'Say what a file holds', load: () => import('./commands/inspect') }],
  [
    'verify',
    {
      summary: 'Give the verdict on a claim or an attestation file',
      load: () => import('./commands/verify'),
    },
  ],
  [
    'check',
    {
      summary: 'Say who signed a message, a download or git commits',
      load: () => import('./commands/check'),
    },
  ],
  [
    'trim',
    { summary: 'Write keys as they would go on chain', load: () => import('./commands/trim') },
  ],
  [
    'lookup',
    {
      summary: 'Look up an address, an ENS name or a key',
      load: () => import('./commands/lookup'),
    },
  ],
  [
    'claim',
    {
      summary: 'Claim a key of your gpg, or update its stored copy',
      load: () => import('./commands/claim'),
    },
  ],
  ['revoke', { summary: 'End a claim', load: () => import('./commands/revoke') }],
  [
    'record',
    { summary: 'Set or clear a record on a claim', load: () => import('./commands/record') },
  ],
  ['submit', { summary: 'Pay for someone’s permission', load: () => import('./commands/submit') }],
  [
    'key',
    {
      summary: 'Print someone’s verified key, or its SSH lines',
      load: () => import('./commands/key'),
    },
  ],
  [
    'encrypt',
    { summary: 'Encrypt to someone’s verified key', load: () => import('./commands/encrypt') },
  ],
  [
    'doctor',
    { summary: 'Check your set-up and say the next step', load: () => import('./commands/doctor') },
  ],
]);

const HELP = `Signet ties a PGP key to an Ethereum address.

Usage: signet COMMAND [OPTIONS]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

"signet COMMAND --help" gives a command's options. "-" is standard input.
Exit status: 0 yes, 1 no, 2 a wrong call, 3 could not check.`;

async function main([name, ...args]: string[]): Promise<ExitStatus> {
  const json = args.includes('--json');
  const print = (field: string, text: string): ExitStatus => {
    console.log(json ? JSON.stringify({ [field]: text }) : text);
    return EXIT.yes;
  };
  if (name === undefined) throw new CommandError(HELP);
  if (['--help', '-h', 'help'].includes(name)) return print('help', HELP);
  if ([name, ...args].includes('--version')) return print('version', version);
  const subcommand = await COMMANDS.get(name)?.load();
  if (!subcommand) {
    throw new CommandError(`There is no command "${name}". "signet --help" lists them.`);
  }
  if (args.includes('--help') || args.includes('-h')) return print('help', subcommand.help);
  return subcommand.run(args);
}

function statusOf(error: unknown): ExitStatus {
  if (error instanceof CommandError) return error.status;
  if (!(error instanceof Error)) return EXIT.couldNotCheck;
  const badFlag = 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
  return badFlag || error.name === 'SettingsError' ? EXIT.wrongCall : EXIT.couldNotCheck;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  console.error(`Cannot write to standard output: ${error.message}.`);
  process.exit(EXIT.wrongCall);
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error: message }));
  console.error(message.split('\n').map(visibleText).join('\n'));
  process.exitCode = statusOf(error);
}
