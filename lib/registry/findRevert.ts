import { type Abi, decodeErrorResult, type DecodeErrorResultReturnType, isHex } from 'viem';

// Where viem, nodes and wallets nest a revert's bytes.
const NESTING = ['raw', 'data', 'originalError', 'error', 'cause'];
const MAX_DEPTH = 10;

/** The error of this contract that a failure holds, if any. */
export function findRevert<const Contract extends Abi>(
  abi: Contract,
  value: unknown,
  depth = 0,
): DecodeErrorResultReturnType<Contract> | undefined {
  if (isHex(value)) {
    try {
      return decodeErrorResult({ abi, data: value });
    } catch {
      return undefined;
    }
  }
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return undefined;
  for (const field of NESTING) {
    const revert = findRevert(abi, Reflect.get(value, field), depth + 1);
    if (revert) return revert;
  }
  return undefined;
}
