import type { CheckedClaim } from '@/lib/identity/identity';
import { NOTHING_TO_PERMIT } from '@/lib/sponsor/advice';
import { type HandedWrite, handoffOf, type Permission } from '@/lib/sponsor/handoff';
import { toFile, toLink } from '@/lib/sponsor/handoffFormat';
import { signPermission } from '@/lib/sponsor/signPermission';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import { checkWrite } from '@/lib/write/checkWrite';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { quoteOnFiller } from '@/lib/write/quoteWrite';
import type { Write } from '@/lib/write/write';
import { printJson, printLines } from '../print';
import { EXIT, type ExitStatus } from '../subcommand';
import { getConsent } from './getConsent';
import { keystoreSigner } from './keystoreSigner';
import type { Review } from './linesOfReview';
import type { Session } from './openSession';
import { refusal } from './refusal';
import { reportLanded } from './report';
import { sendInBrowser } from './sendInBrowser';
import { sendWithKeystore } from './sendWithKeystore';

export type Proposal = Pick<Review, 'parts' | 'notes'> & {
  /** All the owner's. */
  claims: readonly CheckedClaim[];
} & ({ write: HandedWrite } | { write: Write; permission: Permission });

/** From a planned write to its end: the verdict, the review, a yes, and the chosen way out. */
export async function carryOut(session: Session, proposal: Proposal): Promise<ExitStatus> {
  const { settings, sources, way, address, flags } = session;
  const { write, claims, parts, notes } = proposal;
  const { name: network, chainId } = settings.network;
  const handoff =
    'permission' in proposal ? proposal.permission : handoffOf(proposal.write, network, claims);
  if (!handoff) throw refusal(NOTHING_TO_PERMIT);
  // The fee is the same whoever pays, so the owner stands in for a payer who is not known.
  const payer = { address: address ?? write.owner, chainId };
  const [verdict, quoted] = await Promise.all([
    judgeWrite(sources, write, new Date()),
    quoteOnFiller(sources.client, { write, payer }),
  ]);
  if (verdict.refusal) throw refusal(adviceForRefusal(verdict.refusal, settings.keyserverUrl));
  if ('advice' in quoted) throw refusal(quoted.advice);
  const claim = 'index' in handoff ? claims[handoff.index] : undefined;
  await getConsent(session, { write, handoff, claim, verdict, parts, notes }, quoted.quote);

  const request = { write, payer, accepted: verdict.doubts };
  const printLink = (link: string): void => (flags.json ? printJson({ link }) : printLines([link]));
  if ('key' in way) {
    const signer = keystoreSigner(sources.client, way.key, quoted.quote);
    if (way.by === 'keystore' || 'permission' in proposal) {
      const hash = await sendWithKeystore(session, signer, request);
      return reportLanded(session, { write, handoff, hash });
    }
    const asked = { ...request, write: proposal.write, network };
    const signed = await signPermission(sources, signer, asked, new Date());
    if ('advice' in signed) throw refusal(signed.advice);
    if (way.site) printLink(toLink(way.site, signed.permission));
    else printJson(JSON.parse(toFile(signed.permission)));
    return EXIT.yes;
  }

  const checked = await checkWrite(sources, request, new Date());
  if ('advice' in checked) throw refusal(checked.advice);
  if (way.by === 'browser') {
    const hash = await sendInBrowser(session, { write, handoff }, checked.quote.blockNumber);
    return reportLanded(session, { write, handoff, hash });
  }
  if (way.by === 'link') printLink(toLink(way.site, handoff));
  else printJson(checked.call);
  return EXIT.yes;
}
