import { setTimeout as pause } from 'node:timers/promises';
import type { Hex } from 'viem';
import { sendKey } from '@/lib/commands/gpgCommands';
import { revokeKey } from '@/lib/commands/proofCommands';
import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { lookUpOwner } from '@/lib/identity/lookUp';
import { activeClaim } from '@/lib/registry/claim';
import { type Handoff, marksCompromised } from '@/lib/sponsor/handoff';
import { describeLanded } from '@/lib/write/advice/describeWrite';
import type { Write } from '@/lib/write/write';
import { fact, linesOfAdvice, printJson, printLines } from '../print';
import { CommandError, EXIT, type ExitStatus } from '../subcommand';
import { POLL_MS, type Session } from './openSession';

/** The node that answers may be a few blocks behind the one that showed the write. */
const LOOKS = 15;

type Landed = { write: Write; handoff: Handoff; hash?: Hex };

/** Reads the claim back, and succeeds only if Scry would now show what was meant. */
export async function reportLanded(session: Session, landed: Landed): Promise<ExitStatus> {
  const { write, handoff, hash } = landed;
  const claim = await readBack(session, handoff);
  const message = describeLanded(write);
  if (!claim) {
    throw new CommandError(
      `${message} It could not be read back, so check it with "signet lookup ${write.owner}".`,
      EXIT.couldNotCheck,
    );
  }
  const { explorerUrl } = session.settings.network;
  const transaction = hash && (explorerUrl ? `${explorerUrl}/tx/${hash}` : hash);
  if (session.flags.json) printJson(jsonOf('published', message, claim, hash));
  else
    printLines([
      message,
      ...linesOf(claim),
      ...(transaction ? [fact('Sent as', transaction)] : []),
    ]);
  if (marksCompromised(handoff) && !handoff.authorization) {
    const { fingerprint } = claim;
    const advice = {
      cause: 'Ending a claim does not end the key: whoever holds it can go on signing as you.',
      cure: 'Revoke the key itself, and tell the keyserver:',
      commands: [...revokeKey(fingerprint), sendKey(fingerprint, session.settings.keyserverUrl)],
    };
    printLines(['', ...linesOfAdvice(advice)], process.stderr);
  }
  return isAsMeant(claim, handoff) ? EXIT.yes : EXIT.no;
}

/** Standard output stays empty where a script expects a link, a call or a permission there. */
export function reportUnchanged(session: Session, why: string, claim?: CheckedClaim): ExitStatus {
  const message = `${why} There is nothing to send, and nothing to pay.`;
  const isForPeople = session.way.by === 'browser' || session.way.by === 'keystore';
  const lines = [message, ...(claim ? linesOf(claim) : [])];
  if (session.flags.json) printJson(jsonOf('unchanged', message, claim));
  else printLines(lines, isForPeople ? process.stdout : process.stderr);
  return EXIT.yes;
}

async function readBack({ sources }: Session, handoff: Handoff): Promise<CheckedClaim | undefined> {
  let claim: CheckedClaim | undefined;
  for (let look = 0; look < LOOKS && !(claim && isAsMeant(claim, handoff)); look++) {
    if (look > 0) await pause(POLL_MS);
    const claims = await lookUpOwner(handoff.owner, sources).catch(() => []);
    claim =
      'signature' in handoff
        ? activeClaim(claims, handoff.owner, handoff.fingerprint)
        : claims[handoff.index];
  }
  return claim;
}

function isAsMeant({ status, state, judgement }: CheckedClaim, handoff: Handoff): boolean {
  if (handoff.op === 'revoke') return state !== 'active';
  if (!('key' in handoff) || status === 'good' || status === 'doubtful') return true;
  return handoff.op === 'update-key' && judgement.verdict === 'key-revoked';
}

function linesOf(claim: CheckedClaim): string[] {
  const { title, text } = describeClaim(claim);
  return [
    fact('Claim', `number ${claim.index} of ${claim.owner}`),
    fact('Status', `${title}. ${text}`),
  ];
}

function jsonOf(outcome: string, message: string, claim?: CheckedClaim, hash?: Hex): object {
  const { owner, index, fingerprint, status } = claim ?? {};
  const brief = claim ? { owner, index, fingerprint, status } : null;
  return { outcome, message, transaction: hash ?? null, claim: brief };
}
