import type { Advice } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';
import {
  ALREADY_DONE,
  ALREADY_UNDER_WAY,
  CHAIN_UNREACHABLE,
  CHANGED_MEANWHILE,
  NEW_DOUBT,
  PGP_FAILED,
} from '@/lib/write/advice/refusals';
import { linesOfAdvice } from '../print';
import { CommandError, EXIT } from '../subcommand';

const AGAIN = 'Run the command again.';

/** What the write path says of tabs, boxes and buttons, for someone at a terminal. */
const IN_TERMINAL = new Map<Advice, Partial<Advice>>([
  [ALREADY_DONE, { cure: 'There is nothing to send, and nothing to pay.' }],
  [ALREADY_UNDER_WAY, { cause: 'A transaction that makes this change is under way already.' }],
  [CHANGED_MEANWHILE, { cause: 'Something changed while Signet was checking.', cure: AGAIN }],
  [
    NEW_DOUBT,
    { cause: 'Something new speaks against this key, so nothing was sent.', cure: AGAIN },
  ],
  [PGP_FAILED, { cause: 'The key could not be checked.', cure: AGAIN }],
]);

/** Ends the command with a cause and its cure. */
export function refusal(advice: Advice): CommandError {
  const isOutage = advice.cause === CHAIN_UNREACHABLE.cause || advice === PGP_FAILED;
  // A line break in a name must not pass for a line of the command's own.
  const lines = linesOfAdvice({ ...advice, ...IN_TERMINAL.get(advice) }).map(visibleText);
  return new CommandError(lines.join('\n'), isOutage ? EXIT.couldNotCheck : EXIT.no);
}
