const ERRORS = [
  ['no-terminal', /ioctl|cannot open '?\/dev\/tty|no terminal at all/i],
  ['not-installed', /gpg2?'?:? (?:command )?not found|not found: gpg|'gpg' is not recognized/i],
  ['no-pinentry', /no pinentry|can't connect to the agent|no agent running/i],
  ['bad-passphrase', /bad passphrase|bad pin\b/i],
  ['cancelled', /operation cancell?ed|failed: timeout/i],
  ['no-card', /card (?:error|removed|not present|not available)|failed: no such device/i],
  ['unusable-key', /unusable (?:secret|public) key/i],
  ['no-secret-key', /no (?:default )?secret key|secret key not available/i],
  ['no-public-key', /no public key|nothing exported|public key not found/i],
  // gpg starts its remarks the same way in every language.
  ['other', /(?:^|\s)gpg ?: (?!using |checking the trustdb|marginals |depth: |next trustdb)/],
] as const;

export type GpgError = (typeof ERRORS)[number][0];

export function findGpgError(text: string): GpgError | undefined {
  return ERRORS.find(([, pattern]) => pattern.test(text))?.[0];
}
