// The rest of this folder loads this file only for a token's write, so that other pages go without it.
import { type Address, encodeFunctionData, zeroAddress } from 'viem';
import { licenceTokenAbi as abi } from '@/contracts-abi/licenceTokenAbi';
import type { ReadClient } from '@/lib/registry/createReadClient';
import type { At } from '@/lib/registry/readTogether';
import type { Advice } from '@/lib/text/advice';
import { NO_TOKEN, VOUCHER_SPENT } from '@/lib/token/advice';
import { isSpent, readHeldToken, readSigner } from '@/lib/token/readToken';
import { structOf, type Voucher } from '@/lib/token/voucher';
import type { TokenWrite } from './write';

export { describeTokenRevert } from '@/lib/token/advice';

/** Mints, renews or moves. It fails unless `lastHolder`, whom the person was shown, is still right. */
export function mintWrite(
  contract: Address,
  voucher: Voucher,
  lastHolder: Address | null,
): TokenWrite {
  const args = [structOf(voucher), voucher.signature, lastHolder ?? zeroAddress] as const;
  const data = encodeFunctionData({ abi, functionName: 'mint', args });
  return { kind: 'token', owner: voucher.holder, contract, data, serial: voucher.serial };
}

export function burnWrite(contract: Address, owner: Address): TokenWrite {
  const data = encodeFunctionData({ abi, functionName: 'burn' });
  return { kind: 'token', owner, contract, data };
}

export async function hasTokenLanded(
  client: ReadClient,
  { contract, owner, serial }: TokenWrite,
  at?: At,
): Promise<boolean> {
  if (serial) return isSpent(client, contract, serial, at);
  return (await readHeldToken(client, contract, owner, at)) === null;
}

/** Why the write is not worth trying: a call to an address with no code succeeds, and costs money. */
export async function checkToken(
  client: ReadClient,
  write: TokenWrite,
): Promise<Advice | undefined> {
  if (!(await readSigner(client, write.contract))) {
    return {
      cause: `Signet will not send this: there is no contract at ${write.contract}.`,
      cure: 'Nothing was sent. This site is set up wrongly; tell whoever runs it.',
    };
  }
  if (await hasTokenLanded(client, write)) return write.serial ? VOUCHER_SPENT : NO_TOKEN;
  return undefined;
}
