import { parseAbi } from 'viem';

export const PRICE_DECIMALS = 8;

/** The one function of Chainlink's feed that Signet calls. */
export const priceFeedAbi = parseAbi([
  'function latestRoundData() view returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)',
]);
