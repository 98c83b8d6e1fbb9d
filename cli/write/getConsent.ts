import { marksCompromised } from '@/lib/sponsor/handoff';
import { formatEth } from '@/lib/text/format';
import { adviceForGas } from '@/lib/write/advice/adviceForFailedCall';
import { describeGas } from '@/lib/write/advice/describeWrite';
import { tooLittleEth } from '@/lib/write/advice/refusals';
import type { Quote } from '@/lib/write/quoteWrite';
import { readEthPrice } from '@/lib/write/readEthPrice';
import { ask, askYes, canAsk } from '../ask';
import { joinBlocks, linesOfAdvice, printLines } from '../print';
import { CommandError, EXIT } from '../subcommand';
import { ceilingOf } from './keystoreSigner';
import { linesOfReview, type Review, warning } from './linesOfReview';
import type { Session } from './openSession';
import type { Way } from './readWay';
import { refusal } from './refusal';

export const NO_TERMINAL =
  'There is no terminal to ask at, so nothing was sent. To go on with no question, add --yes.';

const QUESTIONS: Record<Way['by'], string> = {
  browser: 'Hand this to your browser’s wallet?',
  link: 'Make a link for this?',
  calldata: 'Print the call?',
  keystore: 'Send it, and pay the fee?',
  permit: 'Sign a permission, with which anyone can send this?',
};

/** Shows the review and the fee, and returns only after a yes. Until then the node has seen only filler. */
export async function getConsent(session: Session, review: Review, quote: Quote): Promise<void> {
  const { settings, sources, way, flags } = session;
  const { write, handoff, verdict } = review;
  const [blocks, ethPrice] = await Promise.all([
    linesOfReview(review, settings),
    readEthPrice(sources.client),
  ]);
  const ceiling = ceilingOf(quote);
  const cannotPay = way.by === 'keystore' && ceiling.price < quote.gasPrice;
  const tooMuchGas = adviceForGas(quote.gas, write);
  const fee = [
    `Network fee: about ${formatEth(quote.fee)} (${describeGas(quote, ethPrice ?? undefined)})`,
    ...(way.by === 'keystore' && !cannotPay
      ? [
          `If fees rise, at most ${formatEth(ceiling.gas * ceiling.price)}. ${session.address} holds ${formatEth(quote.balance)}.`,
        ]
      : []),
    ...(way.by === 'permit' ? ['Whoever sends the permission pays it. Signing is free.'] : []),
  ];
  const caution = tooMuchGas ? warning(...linesOfAdvice(tooMuchGas)) : [];
  printLines([...joinBlocks([...blocks, fee, caution]), ''], process.stderr);

  if (cannotPay) {
    const { cause } = tooLittleEth({ ...quote, fee: ceiling.gas * quote.gasPrice });
    const sponsor = handoff.authorization ? '' : ', or add --permit to have someone else pay';
    throw refusal({ cause, cure: `Nothing was sent. Send ETH to ${session.address}${sponsor}.` });
  }
  const hasDoubts = verdict.doubts.length > 0;
  if (flags.yes && !hasDoubts) return;
  if (!canAsk() && !hasDoubts) throw new CommandError(NO_TERMINAL);
  if (!canAsk()) {
    // --yes was typed before this warning could be read.
    throw refusal({
      cause: 'This claim would get no green check, so nothing was sent.',
      cure: '--yes does not cover that. To go on all the same, run this at a terminal.',
    });
  }
  const needsWord = marksCompromised(handoff) && !handoff.authorization;
  const agreed = needsWord
    ? (await ask('Type "compromised" to confirm: '))?.trim().toLowerCase() === 'compromised'
    : await askYes(QUESTIONS[way.by]);
  if (!agreed) throw new CommandError('Nothing was sent.', EXIT.no);
}
