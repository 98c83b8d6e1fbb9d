/** What anyone is told of a key that holds an unchecked revocation by its designated `revoker`. */
export function doubtAbout(revoker: string): string {
  return `This key lets the key ${revoker} revoke it, and carries a revocation in that name. Without that other key, a true one cannot be told from a forgery.`;
}
