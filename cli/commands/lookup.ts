import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import type { Identity } from '@/lib/identity/identity';
import { toIdentityJson } from '@/lib/identity/identityJson';
import { lookUpWithProofs } from '@/lib/identity/lookUpWithProofs';
import { CLAIMS_PER_CALL } from '@/lib/identity/readStored';
import { linesOfIdentity } from '../linesOfIdentity';
import { matchHashInThread } from '../matchHashInThread';
import { printJson, printLines } from '../print';
import { whileShowing } from '../progress';
import { readSearch, refuseBadQuery } from '../readQuery';
import { SERVICE_FLAGS, settingsWithFlags } from '../settingsWithFlags';
import { EXIT, type ExitStatus } from '../subcommand';

export const help = `Looks up an address, an ENS name, a fingerprint, a key ID or an email address, and checks each
claim and proof.

Usage: signet lookup QUERY [--rpc URL] [--keyserver URL] [--ask-hosts] [--json]

  --rpc URL        The Ethereum node to ask
  --keyserver URL  The keyserver to ask
  --ask-hosts      Also check proofs on hosts that only the key names, such as a
                   Mastodon server, and ask an email address's own domain for its key.
                   They will see your IP address.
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
  const query = await readSearch(typed);
  const identity = await whileShowing((show) => {
    const onUpdate = ({ progress: { judged, total } }: Identity): void => {
      if (total > CLAIMS_PER_CALL) show(`Checked ${judged} of ${total} claims`);
    };
    const askHosts = values['ask-hosts'];
    return lookUpWithProofs(query, settings, { askHosts, onUpdate, matchHash: matchHashInThread });
  }).catch(refuseBadQuery);
  if (values.json) printJson(toIdentityJson(typed, identity));
  else printLines(await linesOfIdentity(identity));
  return identity.claims.some(({ status }) => status === 'good') ? EXIT.yes : EXIT.no;
}
