import { examineClaim } from './examineClaim';
import type { Claim, Judgement } from './judgement';

export type { Claim, Judgement, Verdict, Warning } from './judgement';

/** The one verdict function: the wizard, Scry, the server and the command all ask it. */
export async function judgeClaim(claim: Claim): Promise<Judgement> {
  return (await examineClaim(claim)).judgement;
}
