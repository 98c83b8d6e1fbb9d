const ETH = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 2,
  roundingPriority: 'morePrecision',
});

/** An amount of wei, rounded for reading: "0.000431 ETH". */
export function formatEth(wei: bigint): string {
  return `${ETH.format(Number(wei) / 1e18)} ETH`;
}
