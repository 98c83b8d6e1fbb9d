import type { ClaimToJudge, Judgement } from '@/lib/claim/judgement';
import type { AskKeyserver } from '@/lib/keyserver/fetchKey';
import { fetchRevokers } from '@/lib/keyserver/fetchRevokers';
import type { Pgp } from './sources';

type Request = { claim: ClaimToJudge; alone: Judgement; copies: readonly Uint8Array[] };

/**
 * The verdict on a claim that was judged `alone`, with other copies of its key merged in. The
 * `copies` that come back include the key of any revoker that it took.
 */
export async function judgeMerged(
  pgp: Pgp,
  askKeyserver: AskKeyserver,
  { claim, alone, copies }: Request,
): Promise<{ judgement: Judgement; copies: readonly Uint8Array[] }> {
  const judgement = copies.length > 0 ? await pgp.judgeClaim({ ...claim, copies }) : alone;
  const revokers = await fetchRevokers(askKeyserver, judgement.key);
  if (revokers.length === 0) return { judgement, copies };
  const all = [...copies, ...revokers];
  return { judgement: await pgp.judgeClaim({ ...claim, copies: all }), copies: all };
}
