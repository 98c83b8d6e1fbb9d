import { encodeFunctionData, type Hex } from 'viem';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import { type ClaimBytes, isSponsored, type SponsoredWrite, type Write } from './write';

export function encodeWrite(write: Write): Hex {
  if (isSponsored(write)) return encodeSponsored(write);
  switch (write.kind) {
    case 'attest':
      return encodeFunctionData({ abi, functionName: 'attest', args: payloadOf(write) });
    case 'reattest': {
      const { keepRecords = true } = write;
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
    case 'token':
      return write.data;
  }
}

/** These use up the owner's nonce, so they cancel every other permission by themselves. */
function encodeSponsored(write: SponsoredWrite): Hex {
  const { owner } = write;
  const signed = [BigInt(write.deadline), write.permission] as const;
  if (write.kind === 'attestFor') {
    const args = [owner, ...payloadOf(write), ...signed] as const;
    return encodeFunctionData({ abi, functionName: write.kind, args });
  }
  const claim = [owner, BigInt(write.index)] as const;
  switch (write.kind) {
    case 'reattestFor': {
      const args = [...claim, ...payloadOf(write), write.keepRecords ?? true, ...signed] as const;
      return encodeFunctionData({ abi, functionName: write.kind, args });
    }
    case 'updateKeyFor': {
      const args = [...claim, write.key, ...signed] as const;
      return encodeFunctionData({ abi, functionName: write.kind, args });
    }
    case 'revokeFor': {
      const args = [...claim, write.reason, ...signed] as const;
      return encodeFunctionData({ abi, functionName: write.kind, args });
    }
    case 'markCompromisedFor':
      return encodeFunctionData({ abi, functionName: write.kind, args: [...claim, ...signed] });
    case 'setRecordFor': {
      const args = [...claim, write.name, write.value, ...signed] as const;
      return encodeFunctionData({ abi, functionName: write.kind, args });
    }
  }
}

/** An unused permission would let its holder bring back the claim that `call` ends. */
function withCancellation(call: Hex): Hex {
  const cancel = encodeFunctionData({ abi, functionName: 'cancelAuthorization' });
  return encodeFunctionData({ abi, functionName: 'multicall', args: [[call, cancel]] });
}

function payloadOf({ fingerprint, signature, key }: ClaimBytes): readonly [Hex, Hex, Hex] {
  return [`0x${fingerprint}`, signature, key];
}
