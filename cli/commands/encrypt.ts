import { parseArgs } from 'node:util';
import { encryptFor, encryptToJson, toEncryptedJson } from '@/lib/use/encryptFor';
import { askForKeys, KEY_FLAGS, KEY_FLAGS_HELP, printChoice } from '../askForKeys';
import { printJson, printLines } from '../print';
import { openInput, refuseSameFile, writeOutput } from '../streams';
import { CommandError, EXIT, type ExitStatus } from '../subcommand';

export const help = `Encrypts a file of any size to someone's verified key. They read it with "gpg --decrypt".

Usage: signet encrypt QUERY [FILE] [--armor] [--output FILE] [--stored-only] [--json]

QUERY is an address, an ENS name, a fingerprint or a key ID. Without FILE, or with "-", it reads
standard input.

  --armor          Write text that can be pasted, as it always does to a terminal
  --output FILE    Write there, once all is encrypted, and not to standard output
${KEY_FLAGS_HELP}
  --json           Print { fingerprint, subkey, owner, claimedAt, message, warnings, armored }.
                   With --output, "armored" is null.

The message is not signed, so it does not show who sent it.
Exit status: 0 encrypted, 1 no good claim or no such subkey, 2 a wrong call, 3 could not check.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...KEY_FLAGS,
      armor: { type: 'boolean', short: 'a' },
      output: { type: 'string', short: 'o' },
    },
  });
  const [typed, path = '-'] = positionals;
  if (typed === undefined || positionals.length > 2) {
    throw new CommandError(
      'Give whom to encrypt to, and at most one file. Put a fingerprint with spaces in quotes. See "signet encrypt --help".',
    );
  }
  const { output = '-' } = values;
  const data = await openInput(path);
  await refuseSameFile(path, output);
  const found = await askForKeys(typed, 'encrypt', values);
  if (!values.json) printChoice(found.json);
  if (path === '-' && process.stdin.isTTY) {
    printLines(['Type the message, then press Ctrl-D on a line of its own.'], process.stderr);
  }
  if (values.json && output === '-') {
    printJson(await encryptToJson(found, data));
    return EXIT.yes;
  }
  const armor = values.armor ?? (output === '-' && process.stdout.isTTY === true);
  await writeOutput(output, await encryptFor(found, data, armor));
  if (values.json) printJson(toEncryptedJson(found, null));
  return EXIT.yes;
}
