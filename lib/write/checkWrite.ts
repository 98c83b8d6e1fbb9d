import type { Address, Hex } from 'viem';
import type { Doubt } from '@/lib/identity/status';
import type { Advice } from '@/lib/text/advice';
import { adviceForRefusal } from './advice/adviceForRefusal';
import { NEW_DOUBT } from './advice/refusals';
import { encodeWrite } from './encodeWrite';
import { isAccepted, judgeWrite } from './judgeWrite';
import { type Quote, type QuoteRequest, quoteWrite } from './quoteWrite';
import { targetOf, type WriteSources } from './write';

/** `accepted` are the doubts about the key that the payer was shown, and chose to go on with. */
export type WriteRequest = QuoteRequest & { accepted?: readonly Doubt[] };

/** A transaction that any signer can send. */
export type Call = { chainId: number; to: Address; data: Hex };

/** The last look before any signer is asked: the verdict, and a simulation of the true bytes. */
export async function checkWrite(
  sources: WriteSources,
  request: WriteRequest,
  now: Date,
): Promise<{ call: Call; quote: Quote } | { advice: Advice }> {
  const { write, payer, accepted } = request;
  const [verdict, quoted] = await Promise.all([
    judgeWrite(sources, write, now),
    quoteWrite(sources.client, request),
  ]);
  if ('advice' in quoted) return quoted;
  if (verdict.refusal) return { advice: adviceForRefusal(verdict.refusal, sources.keyserverUrl) };
  if (!isAccepted(verdict, accepted)) return { advice: NEW_DOUBT };
  const call = { chainId: payer.chainId, to: targetOf(write), data: encodeWrite(write) } as const;
  return { call, ...quoted };
}
