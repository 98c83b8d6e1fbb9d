/** What the wallet signs. */
export function walletStatement(fingerprint: string): string {
  return `I control the GPG key with fingerprint: ${fingerprint.replace(/\s/g, '').toUpperCase()}`;
}

/** What the key signs. */
export function keyStatement(address: string): string {
  return `I control the Ethereum address: ${address.toLowerCase()}`;
}
