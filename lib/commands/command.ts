export const SHELLS = ['sh', 'powershell', 'cmd'] as const;
export type Shell = (typeof SHELLS)[number];

/** One command, as it is typed in each shell. */
export type Command = Record<Shell, string>;
