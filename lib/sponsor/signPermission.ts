import type { Hex } from 'viem';
import type { Doubt } from '@/lib/identity/status';
import { readClaims } from '@/lib/registry/readClaims';
import { readOne } from '@/lib/registry/readTogether';
import { nonceOf } from '@/lib/registry/views';
import { type NetworkName, NETWORKS } from '@/lib/settings/networks';
import type { Advice } from '@/lib/text/advice';
import { hexSchema } from '@/lib/wallet/hexSchemas';
import type { Signer } from '@/lib/wallet/signer';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import { NEW_DOUBT, CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { isAccepted, judgeWrite } from '@/lib/write/judgeWrite';
import { quoteWrite } from '@/lib/write/quoteWrite';
import type { WriteSources } from '@/lib/write/write';
import { NOT_TAKEN, NOTHING_TO_PERMIT, STATEMENT_TOO_OLD } from './advice';
import { type HandedWrite, handoffOf, type Permission, writeOf } from './handoff';
import { PERMISSION_DAYS, typedDataOf } from './permission';

export type PermissionRequest = {
  write: HandedWrite;
  network: NetworkName;
  /** The doubts about the key that the owner was shown, and chose to go on with. */
  accepted?: readonly Doubt[];
};

/**
 * Asks the owner's wallet for a permission, and hands it on only if the registry would take it. It
 * is always for the current nonce: with one signed ahead, cancelling would bring that one to life.
 */
export async function signPermission(
  sources: WriteSources,
  signer: Signer,
  { write, network, accepted }: PermissionRequest,
  now: Date,
): Promise<{ permission: Permission } | { advice: Advice }> {
  const { client, keyserverUrl } = sources;
  const account = { address: write.owner, chainId: NETWORKS[network].chainId };
  const read = await Promise.all([
    readOne(client, nonceOf(write.owner)),
    readClaims(client, write.owner),
  ]).catch(() => undefined);
  if (!read) return { advice: CHAIN_UNREACHABLE };
  const [nonce, claims] = read;
  const handoff = handoffOf(write, network, claims);
  if (!handoff) return { advice: NOTHING_TO_PERMIT };
  const terms = { nonce, deadline: Math.floor(now.getTime() / 1000) + PERMISSION_DAYS * 86_400 };
  const signedWith = (signature: Hex): Permission => ({
    ...handoff,
    authorization: { ...terms, signature },
  });

  // It is judged as a sponsor will judge it.
  const stored = 'signature' in write ? write.signature : undefined;
  const verdict = await judgeWrite(sources, writeOf(signedWith('0x'), stored), now);
  const { refusal } = verdict;
  if (refusal?.reason === 'outlived' && refusal.revives === 'claim') {
    return { advice: STATEMENT_TOO_OLD };
  }
  if (refusal) return { advice: adviceForRefusal(refusal, keyserverUrl) };
  if (!isAccepted(verdict, accepted)) return { advice: NEW_DOUBT };
  // What stops the owner, such as a cap on gas, would stop a sponsor too.
  const tried = await quoteWrite(client, { write: writeOf(handoff, stored), payer: account });
  if ('advice' in tried) return tried;

  await signer.assertReady(account);
  const answer = await signer.signTypedData(account, typedDataOf(handoff, terms));
  const signature = hexSchema.safeParse(answer).data;
  if (!signature || signature === '0x') return { advice: NOT_TAKEN };

  const permission = signedWith(withRecoveryByte(signature));
  const quoted = await quoteWrite(client, { write: writeOf(permission, stored), payer: account });
  if ('quote' in quoted) return { permission };
  return { advice: quoted.advice === CHAIN_UNREACHABLE ? CHAIN_UNREACHABLE : NOT_TAKEN };
}

/** Some hardware wallets end a signature in 0 or 1, where the registry wants 27 or 28. */
function withRecoveryByte(signature: Hex): Hex {
  const last = { '00': '1b', '01': '1c' }[signature.slice(130)];
  return last ? `0x${signature.slice(2, 130)}${last}` : signature;
}
