/** The day in UTC, as gpg prints it: 2026-01-31. */
export function formatDate(date: Date): string {
  return date.toISOString().slice(0, 10);
}

const ETH = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 2,
  roundingPriority: 'morePrecision',
});

/** An amount of wei, rounded for reading: "0.000431 ETH". */
export function formatEth(wei: bigint): string {
  return `${ETH.format(Number(wei) / 1e18)} ETH`;
}

const DOLLARS = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

/** What an amount of wei is worth: "$1.29", or "under $0.01". */
export function formatDollars(wei: bigint, dollarsPerEth: number): string {
  const dollars = (Number(wei) / 1e18) * dollarsPerEth;
  return dollars < 0.01 ? 'under $0.01' : DOLLARS.format(dollars);
}

/** A fingerprint in groups of four, as gpg prints it. */
export function groupFingerprint(fingerprint: string): string {
  return fingerprint.match(/.{1,4}/g)?.join(' ') ?? '';
}
