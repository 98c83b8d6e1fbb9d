import { encodeFunctionData, type Hex } from 'viem';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import type { KeyWrite, Write } from './write';

export function encodeWrite(write: Write): Hex {
  switch (write.kind) {
    case 'attest':
      return encodeFunctionData({ abi, functionName: 'attest', args: payloadOf(write) });
    case 'attestFor':
      return encodeFunctionData({
        abi,
        functionName: 'attestFor',
        args: [write.owner, ...payloadOf(write), BigInt(write.deadline), write.permission],
      });
    case 'reattest': {
      const keepRecords = true;
      const args = [BigInt(write.index), ...payloadOf(write), keepRecords] as const;
      return withCancellation(encodeFunctionData({ abi, functionName: 'reattest', args }));
    }
    case 'updateKey':
      return encodeFunctionData({
        abi,
        functionName: 'updateKey',
        args: [BigInt(write.index), write.key],
      });
    case 'revoke':
      return withCancellation(
        encodeFunctionData({
          abi,
          functionName: 'revoke',
          args: [BigInt(write.index), write.reason],
        }),
      );
    case 'setRecords': {
      const calls = write.records.map(({ name, value }) =>
        encodeFunctionData({
          abi,
          functionName: 'setRecord',
          args: [BigInt(write.index), name, value],
        }),
      );
      return encodeFunctionData({ abi, functionName: 'multicall', args: [calls] });
    }
    case 'cancelAuthorization':
      return encodeFunctionData({ abi, functionName: 'cancelAuthorization' });
  }
}

/** An unused permission would let its holder bring back the claim that `call` ends. */
function withCancellation(call: Hex): Hex {
  const cancel = encodeFunctionData({ abi, functionName: 'cancelAuthorization' });
  return encodeFunctionData({ abi, functionName: 'multicall', args: [[call, cancel]] });
}

function payloadOf({ fingerprint, signature, key }: KeyWrite): readonly [Hex, Hex, Hex] {
  return [`0x${fingerprint}`, signature, key];
}
