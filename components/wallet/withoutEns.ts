// Stands for 'viem/ens' in the browser. RainbowKit imports it for an avatar that Signet never shows,
// which would add ENS's tables of characters, 25 kB, to every claim.
export function normalize(): never {
  throw new Error('Use lib/identity/normalize.');
}
