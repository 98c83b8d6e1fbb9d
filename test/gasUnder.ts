import { Common, Mainnet } from '@ethereumjs/common';
import { createLegacyTx } from '@ethereumjs/tx';
import { createAddressFromString } from '@ethereumjs/util';
import { createVM, runTx } from '@ethereumjs/vm';
import { hexToBytes, type Hex } from 'viem';
import { generatePrivateKey } from 'viem/accounts';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';

/** Amsterdam is Glamsterdam's half for execution. It lifts the cap for gas that pays for state. */
const GAS_LIMITS = { osaka: 2n ** 24n, amsterdam: 2n ** 26n };

/** The gas that a call to an empty registry uses in EthereumJS, under a fork's rules. */
export async function gasUnder(hardfork: keyof typeof GAS_LIMITS, data: Hex): Promise<bigint> {
  const common = new Common({ chain: Mainnet, hardfork });
  const vm = await createVM({ common });
  const to = createAddressFromString(REGISTRY_ADDRESS);
  await vm.stateManager.putCode(to, hexToBytes(contractArtifact('PGPRegistry').deployedBytecode));
  const fields = { to, data, gasLimit: GAS_LIMITS[hardfork], gasPrice: 10n };
  const tx = createLegacyTx(fields, { common }).sign(hexToBytes(generatePrivateKey()));
  const { totalGasSpent, execResult } = await runTx(vm, {
    tx,
    skipBalance: true,
    skipHardForkValidation: true,
    skipBlockGasLimitValidation: true,
  });
  if (execResult.exceptionError) throw new Error(execResult.exceptionError.error);
  return totalGasSpent;
}
