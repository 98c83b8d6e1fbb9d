import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { askForKeys, KEY_FLAGS, KEY_FLAGS_HELP, printChoice } from '../askForKeys';
import { printJson, printLines } from '../print';
import { EXIT, type ExitStatus } from '../subcommand';

export const help = `Prints the verified key of an address, an ENS name, a fingerprint or a key ID.

Usage: signet key QUERY [--ssh] [--stored-only] [--rpc URL] [--keyserver URL] [--json]

  --ssh            Print an authorized_keys line for each authentication subkey, for sshd
${KEY_FLAGS_HELP}
  --json           Print { fingerprint, owner, claimedAt, message, warnings } with
                   "armored", or with "ssh"

Of several good claims it takes the newest, and with --ssh all. Without one it prints no key.
Exit status: 0 printed, 1 no good claim or no such subkey, 2 a wrong call, 3 could not check.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...KEY_FLAGS, ssh: { type: 'boolean' } },
  });
  // A fingerprint pasted without quotes arrives as ten arguments.
  const given = positionals.join(' ');
  const typed = given === '-' ? await text(process.stdin) : given;
  const { keys, json } = await askForKeys(typed, values.ssh ? 'authenticate' : 'export', values);
  const ssh = [...new Set(keys.flatMap(({ parts }) => parts.flatMap((part) => part.ssh ?? [])))];
  const { armored } = keys[0].key;
  if (values.json) {
    printJson({ ...json, ...(values.ssh ? { ssh } : { armored }) });
  } else {
    printChoice(json);
    if (values.ssh) printLines(ssh);
    else process.stdout.write(armored);
  }
  return EXIT.yes;
}
