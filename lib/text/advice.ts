export const SHELLS = ['sh', 'powershell', 'cmd'] as const;
export type Shell = (typeof SHELLS)[number];

/** One command, as it is typed in each shell. */
export type Command = Record<Shell, string>;

/** `label` says what a command does, where the cure does not. */
export type AdvisedCommand = Command & { label?: string };

/** What a person is told when something is wrong: what happened, then what to do. */
export type Advice = {
  cause: string;
  cure: string;
  commands?: readonly AdvisedCommand[];
};

/** An answer in words. Only what is `good` may have the tone `ok`. */
export type Wording = {
  tone: 'ok' | 'warn' | 'error' | 'info' | 'unknown' | 'busy';
  title: string;
  text: string;
};

/** For a terminal or a program: the cause, the cure, and then each command, indented. */
export function adviceInLines(
  { cause, cure, commands = [] }: Advice,
  shell: Shell = 'sh',
): string[] {
  return [cause, cure, ...commands.map((command) => `  ${command[shell]}`)];
}
