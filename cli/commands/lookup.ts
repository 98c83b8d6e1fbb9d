import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { checkProofs } from '@/lib/identity/checkProofs';
import type { Identity } from '@/lib/identity/identity';
import { toIdentityJson } from '@/lib/identity/identityJson';
import { lookUp } from '@/lib/identity/lookUp';
import { openPgp } from '@/lib/identity/openPgp';
import { QueryError } from '@/lib/identity/parseQuery';
import { CLAIMS_PER_CALL } from '@/lib/identity/readStored';
import { personalSources } from '@/lib/identity/sources';
import { linesOfIdentity } from '../linesOfIdentity';
import { printJson, printLines } from '../print';
import { readQuery } from '../readQuery';
import { SERVICE_FLAGS, settingsWithFlags } from '../settingsWithFlags';
import { CommandError, EXIT, type ExitStatus } from '../subcommand';

export const help = `Looks up an address, an ENS name, a fingerprint or a key ID, and checks each claim and proof.

Usage: signet lookup QUERY [--rpc URL] [--keyserver URL] [--ask-hosts] [--json]

  --rpc URL        The Ethereum node to ask
  --keyserver URL  The keyserver to ask
  --ask-hosts      Also check proofs on hosts that only the key names, such as a
                   Mastodon server. They will see your IP address.
  --json           Print one JSON value

Exit status: 0 a claim is verified, 1 none is, 2 a wrong call, 3 could not check.`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...SERVICE_FLAGS, 'ask-hosts': { type: 'boolean' }, json: { type: 'boolean' } },
  });
  const settings = settingsWithFlags(values);
  // A fingerprint pasted without quotes arrives as ten arguments.
  const given = positionals.join(' ');
  const typed = given === '-' ? (await text(process.stdin)).trim() : given;
  const query = await readQuery(typed);
  const sources = personalSources(settings, openPgp);
  const progress = showProgress();
  try {
    const found = await lookUp(query, sources, { onUpdate: progress.update });
    const { mirrors } = settings;
    const identity = await checkProofs(found, { mirrors, askKeyNamedHost: values['ask-hosts'] });
    progress.clear();
    if (values.json) printJson(toIdentityJson(typed, identity));
    else printLines(linesOfIdentity(identity));
    return identity.claims.some(({ status }) => status === 'good') ? EXIT.yes : EXIT.no;
  } catch (error) {
    progress.clear();
    throw error instanceof QueryError ? new CommandError(error.message) : error;
  }
}

/** A count on the terminal's last line, for a lookup that is long enough to need one. */
function showProgress(): { update: (identity: Identity) => void; clear: () => void } {
  const write = (line: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  };
  return {
    update({ progress: { judged, total } }) {
      if (total > CLAIMS_PER_CALL) write(`Checked ${judged} of ${total} claims`);
    },
    clear: () => write(''),
  };
}
