// The page's side of a presentation. It only carries: the wallet app's answer is encrypted to the server.
import type * as z from 'zod/mini';
import { abortAfter, SERVICE_TIMEOUT_MS } from '@/lib/net/timeouts';
import { parseJson } from '@/lib/storage/parseJson';
import { type Voucher, voucherSchema } from '@/lib/token/voucher';
import type { Mishap } from './advice';
import {
  type Binding,
  type Invitation,
  invitationSchema,
  type Refusal,
  refusalSchema,
  walletAnswerSchema,
  type WalletRequest,
} from './exchange';

export type Failure = { failed: Refusal | Mishap };

/** Shows the requests to a wallet app. Its answer is outside data. */
export type AskWallet = (requests: WalletRequest[]) => Promise<unknown>;

/** The server may wait for three lists of revocations. */
const PATIENCE_MS = 4 * SERVICE_TIMEOUT_MS;

export function fetchInvitation(binding: Binding): Promise<Invitation | Failure> {
  return post('request', binding, invitationSchema);
}

/** It asks the wallet app before it waits for anything, since browsers allow that only during a click. */
export async function present(
  binding: Binding,
  { ticket, requests }: Invitation,
  ask: AskWallet,
): Promise<Voucher | Failure> {
  let given: unknown;
  try {
    given = await ask(requests);
  } catch (error) {
    return { failed: mishapOf(error) };
  }
  const answer = walletAnswerSchema.safeParse(given).data;
  if (!answer) return { failed: 'wallet-failed' };
  return post('voucher', { ...binding, ticket, ...answer }, voucherSchema);
}

function mishapOf(error: unknown): Mishap {
  const name = error instanceof DOMException ? error.name : '';
  if (name === 'NotSupportedError') return 'no-protocol';
  return name === 'NotAllowedError' || name === 'AbortError' ? 'declined' : 'wallet-failed';
}

async function post<Answer>(
  route: string,
  body: object,
  schema: z.ZodMiniType<Answer>,
): Promise<Answer | Failure> {
  try {
    const response = await fetch(`/api/licence/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: abortAfter(PATIENCE_MS),
    });
    const text = await response.text();
    const answer = response.ok ? parseJson(schema, text) : undefined;
    return answer ?? { failed: parseJson(refusalSchema, text)?.reason ?? 'server-fault' };
  } catch {
    return { failed: 'no-server' };
  }
}
