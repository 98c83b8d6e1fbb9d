/** PGPRegistry has the same address on mainnet and on Sepolia. */
export const REGISTRY_ADDRESS = '0xFa6956c11163517249f8A67F5560a4406B519451';
export const REGISTRY_VERSION = 3;

export const MULTICALL3_ADDRESS = '0xcA11bde05977b3631167028862bE2a173976CA11';
export const ENS_UNIVERSAL_RESOLVER_ADDRESS = '0xeeeeeeee14d718c2b47d9923deab1335e144eeee';
/** Chainlink's ETH/USD feed on mainnet. Sepolia has nothing there, and its ETH has no price. */
export const ETH_USD_FEED_ADDRESS = '0x5f4eC3Df9cbd43714FE2740f5E3616155c5b8419';
