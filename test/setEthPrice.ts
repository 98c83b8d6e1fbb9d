import { ETH_USD_FEED_ADDRESS as address } from '@/contracts-abi/addresses';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import { mined } from '@/sandbox/chain/mined';
import type { SandboxChain } from '@/sandbox/chain/startChain';

/** Gives the stand-in feed a round that is `age` seconds old. */
export async function setEthPrice({ client, accounts }: SandboxChain, dollars: number, age = 0) {
  const { timestamp } = await client.getBlock();
  const hash = await client.writeContract({
    account: accounts[0]!,
    address,
    abi: contractArtifact('PriceFeed').abi,
    functionName: 'setRound',
    args: [BigInt(Math.round(dollars * 1e8)), timestamp - BigInt(age)],
  });
  await mined(client, hash);
}
