import type { Advice } from '@/lib/text/advice';

const ADVICE = {
  chain: {
    cause: 'The chain could not be read, so nothing is known either way.',
    cure: 'Check your connection and try again, or name another Ethereum node.',
  },
  ens: {
    cause: 'The service that keeps this ENS name gave no usable answer.',
    cure: 'Try again later, or look up the address instead.',
  },
  'ens-off-chain': {
    cause: 'This ENS name is kept off chain, by a host that is not asked from here.',
    cure: 'Look the name up in Scry, or use its address.',
  },
  email: {
    cause: 'The keyserver could not be asked which key has this email address.',
    cure: 'It allows only a few such searches a minute. Try again later, or look up the key’s fingerprint.',
  },
  wkd: {
    cause: 'The keyserver has no key for this email address, and its domain gave no usable answer.',
    cure: 'Many domains do not answer browsers, and Signet follows no redirect. Get the key with "gpg --locate-external-keys", and look up its fingerprint.',
  },
} satisfies Record<string, Advice>;

/** The lookup could not be finished. What was read so far says nothing: the rest may undo it. */
export class LookupError extends Error {
  override name = 'LookupError';
  readonly advice: Advice;

  constructor(
    readonly source: keyof typeof ADVICE,
    options?: ErrorOptions,
  ) {
    super(`${ADVICE[source].cause} ${ADVICE[source].cure}`, options);
    this.advice = ADVICE[source];
  }
}
