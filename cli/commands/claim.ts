import { parseArgs } from 'node:util';
import type { CheckedClaim } from '@/lib/identity/identity';
import { lookUpOwner } from '@/lib/identity/lookUp';
import { activeClaim } from '@/lib/registry/claim';
import { chooseLocalKey } from '../claim/chooseLocalKey';
import { planLocalClaim } from '../claim/planLocalClaim';
import { notesOn, readChoices } from '../claim/readChoices';
import { readFingerprint } from '../readQuery';
import type { ExitStatus } from '../subcommand';
import { carryOut } from '../write/carryOut';
import { openOwnerSession } from '../write/openSession';
import { parseIndex, pickClaim } from '../write/ownClaims';
import { WAYS_HELP, WRITE_FLAGS } from '../write/readWay';
import { refusal } from '../write/refusal';
import { reportUnchanged } from '../write/report';

export const help = `Claims a key of your gpg for an address. If the address has claimed that key already, it brings
the stored copy up to date. gpg asks for the passphrase, and Signet never sees it.

Usage: signet claim --address A [--fingerprint F] [--user-id TEXT]... [--ssh] [--replace INDEX]

  --address A           Your address or ENS name. With --keystore it may be left out.
  --fingerprint F       The key, if gpg has several of yours
  --user-id TEXT        A user ID to publish, in full or by its email. Repeat it for several.
  --ssh                 Also publish the key's authentication subkeys
  --replace INDEX       End that claim on another key, and take over its records

${WAYS_HELP}`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values } = parseArgs({
    args,
    options: {
      ...WRITE_FLAGS,
      address: { type: 'string' },
      fingerprint: { type: 'string' },
      'user-id': { type: 'string', multiple: true },
      ssh: { type: 'boolean' },
      replace: { type: 'string' },
    },
  });
  const named = values.fingerprint === undefined ? undefined : readFingerprint(values.fingerprint);
  const index = values.replace === undefined ? undefined : parseIndex(values.replace, '--replace');
  const session = await openOwnerSession(values);
  const key = await chooseLocalKey(named, new Date());
  const { fingerprint } = key.facts;
  const choices = readChoices(key.facts, values, new Date());
  const claims = await lookUpOwner(session.address, session.sources);
  const active = activeClaim(claims, session.address, fingerprint);
  const replaces = index === undefined ? undefined : toReplace(pickClaim(claims, index), active);
  const { write, contents } = await planLocalClaim(session, key, { ...choices, replaces });
  const notes = notesOn(contents, fingerprint);
  if (write) return carryOut(session, { write, claims, parts: contents.parts, notes });
  const why = 'The registry already holds this claim, with this copy of your key.';
  return reportUnchanged(session, why, active);
}

/** An earlier run may have replaced it with this very key. */
function toReplace(claim: CheckedClaim, active?: CheckedClaim): CheckedClaim | undefined {
  if (claim.state === 'active') return claim.index === active?.index ? undefined : claim;
  if (active && claim.replacedBy === active.index) return undefined;
  throw refusal({
    cause: `Claim number ${claim.index} has ended, so it cannot be replaced.`,
    cure: 'Leave out --replace, and the new claim stands alone.',
  });
}
