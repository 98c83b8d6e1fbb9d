import { existsSync, readFileSync } from 'node:fs';
import type { Abi, Hex } from 'viem';

export type ContractArtifact = { abi: Abi; bytecode: Hex; deployedBytecode: Hex };

// This file runs from sandbox/chain in a checkout and from dist/cli once bundled: both two deep.
const ARTIFACTS = new URL('../../dist/contracts.json', import.meta.url);

/** A contract from any `.sol` file under `contracts/` or `sandbox/`, as the build compiled it. */
export function contractArtifact(name: string): ContractArtifact {
  const json = existsSync(ARTIFACTS) ? readFileSync(ARTIFACTS, 'utf8') : '{}';
  const artifact = (JSON.parse(json) as Record<string, ContractArtifact>)[name];
  if (!artifact) throw new Error(`${name} is not compiled. Run "npm run build -- contracts".`);
  return artifact;
}
