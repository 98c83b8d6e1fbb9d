import { BaseError, ContractFunctionRevertedError, ContractFunctionZeroDataError } from 'viem';
import { createReadClient } from '@/lib/registry/createReadClient';
import type { ServerSettings } from '@/lib/settings/settings';
import { readSigner } from '@/lib/token/readToken';
import type { Attester } from './attester';

/** Why the contract would take none of this server's vouchers. A node that does not answer gives no fault. */
export async function checkDeployment(
  { contract, voucherKey }: Attester,
  { network, secretRpcUrls }: ServerSettings,
): Promise<string | undefined> {
  const noToken = `SIGNET_LICENCE_CONTRACT is not a licence token on ${network.label}.`;
  try {
    const signer = await readSigner(
      createReadClient({ network, rpcUrls: secretRpcUrls }),
      contract,
    );
    if (!signer) return noToken;
    if (signer === voucherKey.address) return undefined;
    return `SIGNET_LICENCE_VOUCHER_KEY_FILE holds the key of ${voucherKey.address}, but the contract takes the vouchers of ${signer}. "signet licence signer" says how to change that.`;
  } catch (error) {
    const isAnswer = (each: unknown): boolean =>
      each instanceof ContractFunctionRevertedError ||
      each instanceof ContractFunctionZeroDataError;
    return error instanceof BaseError && error.walk(isAnswer) ? noToken : undefined;
  }
}
