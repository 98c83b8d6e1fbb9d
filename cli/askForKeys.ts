import { openPgp } from '@/lib/identity/openPgp';
import { personalSources } from '@/lib/identity/sources';
import { type ChoiceJson, findKeys, type FoundKeys, NoKeyError } from '@/lib/use/findKeys';
import type { Use } from '@/lib/use/keysFor';
import { printLines } from './print';
import { readQuery, refuseBadQuery } from './readQuery';
import { SERVICE_FLAGS, settingsWithFlags } from './settingsWithFlags';
import { CommandError, EXIT } from './subcommand';

// What `signet key` and `signet encrypt` share.

export const KEY_FLAGS = {
  ...SERVICE_FLAGS,
  'stored-only': { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

export const KEY_FLAGS_HELP = `  --stored-only    Do not ask the keyserver. A revocation there would go unseen.
  --rpc URL        The Ethereum node to ask
  --keyserver URL  The keyserver to ask`;

type Flags = { rpc?: string; keyserver?: string; 'stored-only'?: boolean };

const STORED_ONLY = 'To go by the copy of the key on chain alone, add --stored-only.';

export async function askForKeys(typed: string, use: Use, flags: Flags): Promise<FoundKeys> {
  const sources = personalSources(settingsWithFlags(flags), openPgp);
  const query = await readQuery(typed);
  try {
    return await findKeys(query, use, { ...sources, storedOnly: flags['stored-only'] });
  } catch (error) {
    if (!(error instanceof NoKeyError)) return refuseBadQuery(error);
    throw error.isOutage
      ? new CommandError(`${error.message} ${STORED_ONLY}`, EXIT.couldNotCheck)
      : new CommandError(error.message, EXIT.no);
  }
}

/** On standard error, so that standard output holds the key or the message alone. */
export function printChoice({ message, warnings }: ChoiceJson): void {
  const lines = [...message.split('\n'), ...warnings.map((warning) => `Warning: ${warning}`)];
  printLines(lines, process.stderr);
}
