import { signWithNewKey } from '@/lib/pgp/signWithNewKey';
import type { Network } from '@/lib/settings/networks';
import { groupFingerprint } from '@/lib/text/format';
import { keyStatement } from '@/lib/text/statements';
import { addressSchema } from '@/lib/wallet/hexSchemas';

const PERSON = { name: 'Sample Person', email: 'sample@example.org' };
/** A server in a container may run ahead of the browser, which refuses what is dated in its future. */
const BACKDATED_MS = 3_600_000;

/**
 * What gpg would print for a claim by `asked`, with a throwaway key. The server makes it, since the
 * code that makes keys would add 8 kB to every claim and lookup on every network.
 */
export async function sampleKeyReply(network: Network, asked: string | null): Promise<Response> {
  const reply = (status: number, body: object): Response =>
    Response.json(body, { status, headers: { 'cache-control': 'no-store' } });
  if (network.name !== 'sandbox') return reply(404, { error: 'Only the sandbox has sample keys.' });
  const address = addressSchema.safeParse(asked).data;
  if (!address) return reply(400, { error: 'Give an Ethereum address as "address".' });

  const date = new Date(Date.now() - BACKDATED_MS);
  const { fingerprint, ...armored } = await signWithNewKey(PERSON, keyStatement(address), date);
  const listing = [
    'sec   ed25519 [SC]',
    `      ${groupFingerprint(fingerprint)}`,
    `uid   ${PERSON.name} <${PERSON.email}>`,
  ].join('\n');
  return reply(200, { listing, ...armored });
}
