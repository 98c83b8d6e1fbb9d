import { ETH_USD_FEED_ADDRESS } from '@/contracts-abi/addresses';
import { PRICE_DECIMALS, priceFeedAbi } from '@/contracts-abi/priceFeedAbi';
import type { ChainClient } from '@/lib/registry/createChainClient';

/** The feed is renewed at least once an hour. */
const MAX_AGE_SECONDS = 3 * 3600;
const PLAUSIBLE_DOLLARS = { least: 10, most: 100_000 };

/** Dollars for one ETH, or null where the feed is missing, stale or absurd. */
export async function readEthPrice(client: ChainClient): Promise<number | null> {
  const read = await Promise.all([
    client.readContract({
      address: ETH_USD_FEED_ADDRESS,
      abi: priceFeedAbi,
      functionName: 'latestRoundData',
    }),
    // The chain's clock, since this computer's may be wrong.
    client.getBlock(),
  ]).catch(() => undefined);
  if (!read) return null;
  const [[, answer, , updatedAt], { timestamp }] = read;
  const dollars = Number(answer) / 10 ** PRICE_DECIMALS;
  const isFresh = Math.abs(Number(timestamp) - Number(updatedAt)) <= MAX_AGE_SECONDS;
  const isPlausible = dollars >= PLAUSIBLE_DOLLARS.least && dollars <= PLAUSIBLE_DOLLARS.most;
  return isFresh && isPlausible ? dollars : null;
}
