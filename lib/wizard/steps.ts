export const STEPS = ['connect', 'fingerprint', 'signature', 'review', 'done'] as const;
export type Step = (typeof STEPS)[number];
