import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as openpgp from 'openpgp';
import { hexToBytes, type Address } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi } from '@/contracts-abi/registryAbi';
import type { Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';

const registry = { address: REGISTRY_ADDRESS, abi: registryAbi } as const;

export function claimsOnChain({ chain }: Sandbox, owner: Address) {
  return chain.client.readContract({ ...registry, functionName: 'claimsOf', args: [owner] });
}

/** Reads the active claim with none of Signet's code, and verifies it with plain gpg and OpenPGP.js. */
export async function expectClaimOnChain(
  sandbox: Sandbox,
  owner: Address,
  fingerprint: string,
  { editedSinceSigning = false } = {},
) {
  const claim = (await claimsOnChain(sandbox, owner)).find(
    (each) => each.state === 'active' && each.fingerprint === `0x${fingerprint.toLowerCase()}`,
  );
  expect(claim).toMatchObject({ messageVersion: 1 });
  const read = async (functionName: 'keyBytes' | 'signatureBytes') =>
    hexToBytes(
      await sandbox.chain.client.readContract({
        ...registry,
        functionName,
        args: [owner, claim!.index],
      }),
    );
  const [key, signature] = [await read('keyBytes'), await read('signatureBytes')];
  const statement = `I control the Ethereum address: ${owner.toLowerCase()}`;

  const stranger = new Gpg();
  try {
    await stranger.run(['--import'], key);
    writeFileSync(join(stranger.home, 'claim.sig'), signature);
    const { text } = await stranger.run(
      ['--status-fd', '1', '--verify', 'claim.sig', '-'],
      statement,
    );
    expect(text).toMatch(new RegExp(`VALIDSIG .* ${fingerprint}\n`));
  } finally {
    await stranger.dispose();
  }

  const publicKey = await openpgp.readKey({ binaryKey: key });
  const { signatures } = await openpgp.verify({
    message: await openpgp.createMessage({ text: statement }),
    signature: await openpgp.readSignature({ binarySignature: signature }),
    verificationKeys: publicKey,
    // By default it wants a self-signature older than the statement, which the protocol does not.
    config: { allowInsecureVerificationWithReformattedKeys: editedSinceSigning },
  });
  expect(await signatures[0]!.verified).toBe(true);
  return { key, signature, userIds: publicKey.getUserIDs() };
}
