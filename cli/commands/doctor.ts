import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { nextCheck, type Check } from '@/lib/guide/check';
import { runChecklist } from '@/lib/guide/runChecklist';
import { openPgp } from '@/lib/identity/openPgp';
import { inspectComputer } from '../gpg/inspectComputer';
import { matchHashInThread } from '../matchHashInThread';
import { printJson, printLines } from '../print';
import { readFingerprint } from '../readQuery';
import { SERVICE_FLAGS, settingsWithFlags } from '../settingsWithFlags';
import { EXIT, type ExitStatus } from '../subcommand';

export const help = `Checks your gpg, your key, the keyserver, your claim and your proofs, and says the next step.
It changes nothing and never asks for a passphrase.

Usage: signet doctor [FINGERPRINT] [--rpc URL] [--keyserver URL] [--json]

  FINGERPRINT      The key to check, if gpg has several of yours
  --rpc URL        The Ethereum node to ask
  --keyserver URL  The keyserver to ask
  --json           Print { checks: [{ id, status, message }], next }

Exit status: 0 all is done, 1 a step is to do, 2 a wrong call, 3 could not check.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...SERVICE_FLAGS, json: { type: 'boolean' } },
  });
  const settings = settingsWithFlags(values);
  // A fingerprint pasted without quotes arrives as ten arguments.
  const given = positionals.join(' ');
  const fingerprint = given
    ? readFingerprint(given === '-' ? await text(process.stdin) : given)
    : undefined;
  const now = new Date();
  const checks = await runChecklist({
    fingerprint,
    computer: await inspectComputer(now),
    settings,
    pgp: openPgp,
    matchHash: matchHashInThread,
    now,
  });

  const next = nextCheck(checks);
  const commands = next ? commandsFor(next) : [];
  if (values.json) {
    const brief = checks.map(({ id, status, message }) => ({ id, status, message }));
    printJson({ checks: brief, next: commands[0] ?? null });
  } else {
    printLines([
      ...checks.map(({ id, status, message }) => `${status.padEnd(9)}${id.padEnd(11)}${message}`),
      '',
      conclusionOf(next, commands),
      ...commands.map((command) => `  ${command}`),
      ...(next?.orInTerminal ? ['Or, with no pasting:', `  ${next.orInTerminal.sh}`] : []),
    ]);
  }
  if (!next) return EXIT.yes;
  return next.status === 'todo' ? EXIT.no : EXIT.couldNotCheck;
}

function commandsFor({ commands = [], page }: Check): string[] {
  if (page) return [`signet serve  # then open its page ${page.path} in your browser`];
  return commands.map((command) => command[process.platform === 'win32' ? 'powershell' : 'sh']);
}

function conclusionOf(next: Check | undefined, commands: string[]): string {
  if (!next) return 'All done.';
  if (next.status === 'unknown')
    return `Could not check "${next.id}". Nothing is known to be left to do.`;
  return commands.length > 0
    ? `Next, for "${next.id}":`
    : `Next is "${next.id}": see its line above.`;
}
