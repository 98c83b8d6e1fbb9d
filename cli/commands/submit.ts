import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { lookUpOwner } from '@/lib/identity/lookUp';
import { decodeText } from '@/lib/paste/decodeText';
import { adviceForHandoff } from '@/lib/sponsor/advice';
import { checkHandoff } from '@/lib/sponsor/checkHandoff';
import { isPermission } from '@/lib/sponsor/handoff';
import { parseHandoff } from '@/lib/sponsor/parseHandoff';
import { readInput } from '../readInput';
import { CommandError, type ExitStatus } from '../subcommand';
import { carryOut } from '../write/carryOut';
import { openSession } from '../write/openSession';
import { WAYS_HELP, WRITE_FLAGS } from '../write/readWay';
import { refusal } from '../write/refusal';
import { reportUnchanged } from '../write/report';

export const help = `Pays for the write that someone else has signed a permission for, in Signet or in Thurin's tools.

Usage: signet submit LINK_OR_FILE

${WAYS_HELP.replace(/^ {2}--permit .*\n/m, '')}`;

/** A link, its fragment alone, or a file's JSON. */
const NO_PATH = /^\s*(?:https?:|eyJ|\{)|handoff=|#/i;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: WRITE_FLAGS });
  const given = positionals.join(' ');
  if (!given) throw new CommandError('Give a sponsor link in quotes, or a permission file.');
  if (values.permit) throw new CommandError('This pays for a permission, so it takes no --permit.');
  const isText = NO_PATH.test(given) && !existsSync(given);
  const parsed = parseHandoff(isText ? given : decodeText(await readInput(given)));
  if ('advice' in parsed) throw refusal(parsed.advice);
  const { handoff: permission } = parsed;
  if (!isPermission(permission)) {
    throw refusal({
      cause: `This link holds no permission, so only the wallet of ${permission.owner} can send it.`,
      cure: 'If that is yours, open the link in your browser. Otherwise ask its owner for a link with a permission.',
    });
  }

  const session = await openSession(values);
  const checked = await checkHandoff(session.sources, permission, new Date());
  if (checked.state !== 'good') {
    const advice = adviceForHandoff(checked, permission, session.settings.network);
    if (checked.state === 'used') return reportUnchanged(session, advice.cause);
    const cure = `To pay for it, set SIGNET_NETWORK=${permission.network}.`;
    throw refusal(checked.state === 'other-chain' ? { ...advice, cure } : advice);
  }
  const claims = await lookUpOwner(permission.owner, session.sources);
  return carryOut(session, { write: checked.write, permission, claims });
}
