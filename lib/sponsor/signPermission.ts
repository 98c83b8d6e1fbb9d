import type { Hex } from 'viem';
import type { Doubt } from '@/lib/identity/status';
import { readClaims } from '@/lib/registry/readClaims';
import { readOne } from '@/lib/registry/readTogether';
import { nonceOf } from '@/lib/registry/views';
import type { Advice } from '@/lib/text/advice';
import { hexSchema } from '@/lib/wallet/hexSchemas';
import type { Signer } from '@/lib/wallet/signer';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import { NEW_DOUBT, CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { isAccepted, judgeWrite } from '@/lib/write/judgeWrite';
import { quoteWrite } from '@/lib/write/quoteWrite';
import { PERMISSION_SECONDS, type KeyWrite, type WriteSources } from '@/lib/write/write';
import { NOT_TAKEN } from './advice';
import { typedDataOf, writeOf, type Permission } from './permission';

/** Asks the owner's wallet for a permission, and hands it on only if the registry would take it. */
export async function signPermission(
  sources: WriteSources,
  signer: Signer,
  { write, accepted }: { write: KeyWrite; accepted?: readonly Doubt[] },
  now: Date,
): Promise<{ permission: Permission } | { advice: Advice }> {
  const { client, keyserverUrl } = sources;
  const { owner, fingerprint, signature, key } = write;
  const account = { address: owner, chainId: client.chain.id };
  const verdict = await judgeWrite(sources, write, now);
  if (verdict.refusal) return { advice: adviceForRefusal(verdict.refusal, keyserverUrl) };
  if (!isAccepted(verdict, accepted)) return { advice: NEW_DOUBT };
  // What stops the owner, such as a cap on gas, would stop a sponsor too.
  const tried = await quoteWrite(client, { write, payer: account });
  if ('advice' in tried) return tried;
  const read = await Promise.all([
    readOne(client, nonceOf(owner)),
    readClaims(client, owner),
  ]).catch(() => undefined);
  if (!read) return { advice: CHAIN_UNREACHABLE };

  // Whatever this computer's clock says, a new permission must not look older than an ended claim.
  const [nonce, claims] = read;
  const lastEnd = claims.reduce((last, { revokedAt }) => Math.max(last, Number(revokedAt ?? 0)), 0);
  const signedAt = Math.floor(Math.max(now.getTime(), lastEnd + 1000) / 1000);
  const deadline = signedAt + PERMISSION_SECONDS;
  const terms = { chainId: account.chainId, owner, fingerprint, signature, key, nonce, deadline };
  await signer.assertReady(account);
  const answer = hexSchema.safeParse(await signer.signTypedData(account, typedDataOf(terms))).data;
  if (!answer || answer === '0x') return { advice: NOT_TAKEN };

  const permission = { ...terms, permission: withRecoveryByte(answer) };
  const quoted = await quoteWrite(client, { write: writeOf(permission), payer: account });
  if ('quote' in quoted) return { permission };
  return { advice: quoted.advice === CHAIN_UNREACHABLE ? CHAIN_UNREACHABLE : NOT_TAKEN };
}

/** Some hardware wallets end a signature in 0 or 1, where the registry wants 27 or 28. */
function withRecoveryByte(signature: Hex): Hex {
  const last = { '00': '1b', '01': '1c' }[signature.slice(130)];
  return last ? `0x${signature.slice(2, 130)}${last}` : signature;
}
