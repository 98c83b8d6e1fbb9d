import { type CcipRequestParameters, type Hex, isHex } from 'viem';
import * as z from 'zod/mini';
import { isPublicHost } from '@/lib/net/isPublicHost';
import { readBounded, MAX_REPLY_BYTES } from '@/lib/net/readBounded';
import { SERVICE_TIMEOUT_MS } from '@/lib/net/timeouts';

const replySchema = z.object({ data: z.string() });

/**
 * Asks an off-chain ENS name's gateway (EIP-3668). A stranger chooses that host, so unlike viem's
 * own request this keeps to public https hosts, follows no redirect and sends no referrer.
 */
export async function askGateway(
  { urls, sender, data }: CcipRequestParameters,
  send: typeof fetch = fetch,
): Promise<Hex> {
  const signal = AbortSignal.timeout(SERVICE_TIMEOUT_MS);
  for (const template of urls) {
    try {
      const url = new URL(
        template.replace('{sender}', sender.toLowerCase()).replace('{data}', data),
      );
      if (url.protocol !== 'https:' || !isPublicHost(url.host)) continue;
      const response = await send(url, {
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        redirect: 'error',
        signal,
        ...(!template.includes('{data}') && {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ data, sender }),
        }),
      });
      const body = new TextDecoder().decode(await readBounded(response, MAX_REPLY_BYTES));
      const reply = replySchema.parse(JSON.parse(body));
      if (response.ok && isHex(reply.data)) return reply.data;
    } catch {
      // The next gateway may answer.
    }
  }
  throw new Error('No gateway answered.');
}
