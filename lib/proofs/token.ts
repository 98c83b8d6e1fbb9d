/** The text by which an account points back at a key. */
export function proofToken(fingerprint: string): string {
  return `thurin-id=openpgp4fpr:${fingerprint.toUpperCase()}`;
}

export function holdsToken(text: string, fingerprint: string): boolean {
  return holdsFingerprint(text, 'openpgp4fpr:', fingerprint);
}

/** Whether `prefix` and the whole fingerprint stand in `text`, with no hex digit after them. */
export function holdsFingerprint(text: string, prefix: string, fingerprint: string): boolean {
  if (!/^([0-9a-f]{40}|[0-9a-f]{64})$/i.test(fingerprint)) return false;
  const [, ...rests] = text.toLowerCase().split(`${prefix}${fingerprint}`.toLowerCase());
  return rests.some((rest) => !/^[0-9a-f]/.test(rest));
}
