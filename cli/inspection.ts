import type { Advice } from '@/lib/text/advice';

/** What `signet inspect` found: `keys` and `details` for programs, `lines` for people. */
export type Inspection = {
  keys: { fingerprint: string }[];
  details?: object;
  lines: string[];
  /** Set when the file is of no use. */
  advice?: Advice;
};

export const refusal = (advice: Advice): Inspection => ({ keys: [], lines: [], advice });
