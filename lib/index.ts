// The library. These exports are a promise to other programs: test/library.test.ts holds the list.
// Each function loads its code when it is first called, so a program pays only for those that it uses.
import { REGISTRY_ADDRESS as address } from '@/contracts-abi/addresses';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import type * as Api from './library/api.js';
import { call } from './library/call';

export type * from './library/api.js';

/**
 * Finds and judges every claim of an address, an ENS name, a fingerprint, a key ID or an email
 * address, and checks their proofs. It gives the JSON of `signet lookup`.
 *
 * Anyone can store a forged claim, so rely only on those that are `verified`.
 *
 * @example
 * ```ts
 * import { lookUp } from 'signet-pgp';
 *
 * const { claims } = await lookUp({ query: 'alice.eth' });
 * console.log(claims.find((claim) => claim.verified)?.fingerprint);
 * ```
 */
export function lookUp(options: Api.LookUpOptions): Promise<Api.LookUpResult> {
  return call(options, async () => (await import('./library/lookUp')).lookUp);
}

/**
 * Says whether a key signed the statement for an address. It gives the JSON of `signet verify`.
 *
 * It uses no network, so it sees no revocation but one in the key that it is given.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises';
 * import { verifyClaim } from 'signet-pgp';
 *
 * const { status } = await verifyClaim({
 *   address: '0xa11ce00000000000000000000000000000000000',
 *   signature: await readFile('statement.asc'),
 *   key: await readFile('key.asc'),
 * });
 * console.log(status);
 * ```
 */
export function verifyClaim(options: Api.VerifyClaimOptions): Promise<Api.VerifyClaimResult> {
  return call(options, async () => (await import('./library/verifyClaim')).verifyClaim);
}

/**
 * Checks the PGP signature on a message, a mail, a commit, a tag or a file. It gives the JSON of
 * `signet check`.
 *
 * Without `signers` or `keys`, anyone's signature is `good`.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises';
 * import { checkSignature } from 'signet-pgp';
 *
 * const signed = await readFile('message.asc');
 * const { status } = await checkSignature({ signed, signers: ['alice.eth'] });
 * console.log(status);
 * ```
 */
export function checkSignature(
  options: Api.CheckSignatureOptions,
): Promise<Api.CheckSignatureResult> {
  return call(options, async () => (await import('./library/checkSignature')).checkSignature);
}

/**
 * Trims a key, judges the very bytes and simulates the call that publishes the claim, or that brings
 * it up to date. It gives the JSON of `signet claim --calldata`, and what that would make public.
 *
 * Nothing is published until `address` sends the call, but the Ethereum node sees its bytes now.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises';
 * import { prepareClaim } from 'signet-pgp';
 *
 * const { to, data, becomesPublic } = await prepareClaim({
 *   address: '0xb0b0000000000000000000000000000000000000',
 *   signature: await readFile('bob-statement.asc'),
 *   key: await readFile('bob-key.asc'),
 * });
 * console.log(becomesPublic.userIds, to, data);
 * ```
 */
export function prepareClaim(options: Api.PrepareClaimOptions): Promise<Api.PrepareClaimResult> {
  return call(options, async () => (await import('./library/prepareClaim')).prepareClaim);
}

/**
 * Encrypts to someone's verified key, in memory. It gives the JSON of `signet encrypt`, and rejects
 * where there is no good claim or no encryption subkey.
 *
 * @example
 * ```ts
 * import { encryptTo } from 'signet-pgp';
 *
 * const { armored } = await encryptTo({ query: 'alice.eth', data: 'The door code is 4711.' });
 * console.log(armored);
 * ```
 */
export function encryptTo(options: Api.EncryptToOptions): Promise<Api.EncryptToResult> {
  return call(options, async () => (await import('./library/encryptTo')).encryptTo);
}

/**
 * The address of PGPRegistry, which is the same on mainnet and on Sepolia.
 *
 * @example
 * ```ts
 * import { REGISTRY_ADDRESS } from 'signet-pgp';
 *
 * console.log(`https://etherscan.io/address/${REGISTRY_ADDRESS}`);
 * ```
 */
export const REGISTRY_ADDRESS = address;

/**
 * The part of PGPRegistry's ABI that Signet uses, typed for viem. The registry checks no signature,
 * so what it returns is not verified.
 *
 * @example
 * ```ts
 * import { REGISTRY_ADDRESS, registryAbi } from 'signet-pgp';
 * import { createPublicClient, http } from 'viem';
 *
 * const client = createPublicClient({ transport: http('https://ethereum-rpc.publicnode.com') });
 * const registry = { address: REGISTRY_ADDRESS, abi: registryAbi } as const;
 * const version: number = await client.readContract({ ...registry, functionName: 'VERSION' });
 * console.log(version);
 * ```
 */
export const registryAbi = abi;
