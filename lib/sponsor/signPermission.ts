import type { Hex, WalletClient } from 'viem';
import type { Advice } from '@/lib/text/advice';
import { assertWalletIsOn } from '@/lib/wallet/assertWalletIsOn';
import { hexSchema } from '@/lib/wallet/hexSchemas';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { quoteWrite } from '@/lib/write/quoteWrite';
import type { KeyWrite, WriteSources } from '@/lib/write/write';
import { readNonce } from './checkPermission';
import { PERMISSION_DAYS, typedDataOf, writeOf, type Permission } from './permission';

const NOT_TAKEN: Advice = {
  cause: 'Your wallet gave no signature that the registry takes as a permission.',
  cure: 'A smart wallet must be deployed, and able to sign off chain. Otherwise publish from the wallet itself.',
};

/** Asks the owner's wallet for a permission, and hands it on only if the registry would take it. */
export async function signPermission(
  sources: WriteSources,
  wallet: WalletClient,
  write: KeyWrite,
  now: Date,
): Promise<{ permission: Permission } | { advice: Advice }> {
  const { client } = sources;
  const { owner, fingerprint, signature, key } = write;
  const account = { address: owner, chainId: client.chain.id };
  const { refusal } = await judgeWrite(sources, write, now);
  if (refusal) return { advice: refusal };
  const nonce = await readNonce(client, owner).catch(() => undefined);
  if (nonce === undefined) return { advice: CHAIN_UNREACHABLE };

  const deadline = Math.floor(now.getTime() / 1000) + PERMISSION_DAYS * 86_400;
  const terms = { chainId: account.chainId, owner, fingerprint, signature, key, nonce, deadline };
  await assertWalletIsOn(wallet, account);
  const answer = hexSchema.safeParse(
    await wallet.signTypedData({ account: owner, ...typedDataOf(terms) }),
  ).data;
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
