/** The day in UTC, as gpg prints it: 2026-01-31. */
export function formatDate(date: Date): string {
  return date.toISOString().slice(0, 10);
}

// Options, since making the first `Intl.NumberFormat` would hold up every page that shows a fingerprint.
const ETH: Intl.NumberFormatOptions = {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 2,
  roundingPriority: 'morePrecision',
};

/** An amount of wei, rounded for reading: "0.000431 ETH". */
export function formatEth(wei: bigint): string {
  return `${(Number(wei) / 1e18).toLocaleString('en', ETH)} ETH`;
}

const DOLLARS: Intl.NumberFormatOptions = { style: 'currency', currency: 'USD' };

/** What an amount of wei is worth: "$1.29", or "under $0.01". */
export function formatDollars(wei: bigint, dollarsPerEth: number): string {
  const dollars = (Number(wei) / 1e18) * dollarsPerEth;
  return dollars < 0.01 ? 'under $0.01' : dollars.toLocaleString('en', DOLLARS);
}

/** A fingerprint in groups of four, as gpg prints it. */
export function groupFingerprint(fingerprint: string): string {
  return fingerprint.match(/.{1,4}/g)?.join(' ') ?? '';
}
