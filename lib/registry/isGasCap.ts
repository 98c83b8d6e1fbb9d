import { BaseError, encodeErrorResult, RpcRequestError } from 'viem';
import { registryAbi } from '@/contracts-abi/registryAbi';

// Nodes and wallets agree on no code for these, and each has its own words.
const LIMIT_TOO_HIGH =
  /gas (limit )?(is )?too high|exceed(s|ed) [\w -]{0,32}gas (limit|cap)|gas limit [^.]{0,32}(exceed|greater than|above)/i;
const RAN_OUT = /out ?of ?gas|gas required exceeds/i;

/**
 * Whether a transaction was turned away for the gas that it asks for. Running out is not that: from a
 * wallet, it may tell of a mined transaction, or of too little ETH.
 */
export function saysLimitTooHigh(said: string): boolean {
  return LIMIT_TOO_HIGH.test(said);
}

/** What a node answered, where it refused a call and did not merely fail to answer. */
export function refusalIn(error: unknown): RpcRequestError | undefined {
  const reply = error instanceof BaseError && error.walk((e) => e instanceof RpcRequestError);
  return reply instanceof RpcRequestError ? reply : undefined;
}

/** Whether a call that set no limit of its own ran into the node's. */
export function isGasCap(error: unknown): boolean {
  const refusal = refusalIn(error);
  if (!refusal) return false;
  // Where the gas ends while the key is being stored, the registry keeps enough to say so.
  const notStored = encodeErrorResult({ abi: registryAbi, errorName: 'DeploymentFailed' });
  const { details, data = '' } = refusal;
  return (
    saysLimitTooHigh(details) || RAN_OUT.test(details) || JSON.stringify(data).includes(notStored)
  );
}
