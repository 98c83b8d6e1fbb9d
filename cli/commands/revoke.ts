import { parseArgs } from 'node:util';
import { lookUpOwner } from '@/lib/identity/lookUp';
import { REVOKE_REASONS } from '@/lib/write/write';
import { CommandError, type ExitStatus } from '../subcommand';
import { carryOut } from '../write/carryOut';
import { openOwnerSession } from '../write/openSession';
import { parseIndex, pickClaim } from '../write/ownClaims';
import { WAYS_HELP, WRITE_FLAGS } from '../write/readWay';
import { reportUnchanged } from '../write/report';

export const help = `Ends a claim, for good. It does not revoke the PGP key itself.

Usage: signet revoke INDEX --address A [--reason R]

  INDEX                 The claim's number, as "signet lookup" shows it
  --address A           Your address or ENS name. With --keystore it may be left out.
  --reason R            retired, compromised or other. "compromised" bars the address from the
                        key for ever, and can also mark a claim that has ended.

${WAYS_HELP}`;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...WRITE_FLAGS, address: { type: 'string' }, reason: { type: 'string' } },
  });
  const index = parseIndex(positionals.join(' '), 'INDEX');
  const reason = REVOKE_REASONS.find((each) => each === (values.reason ?? '').toLowerCase());
  if (reason === undefined) throw new CommandError('--reason is retired, compromised or other.');
  const session = await openOwnerSession(values);
  const claims = await lookUpOwner(session.address, session.sources);
  const claim = pickClaim(claims, index);
  // An ended claim can take one more mark, and only that one.
  const addsMark = reason === 'compromised' && claim.revokeReason !== reason;
  if (claim.state !== 'active' && !addsMark) {
    return reportUnchanged(session, 'That claim has already ended.', claim);
  }
  const write = { kind: 'revoke', owner: session.address, index, reason } as const;
  return carryOut(session, { write, claims });
}
