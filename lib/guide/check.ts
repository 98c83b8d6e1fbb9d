import type { Command } from '@/lib/text/advice';

export const CHECK_IDS = ['gpg', 'key', 'keyserver', 'claim', 'proofs'] as const;
export type CheckId = (typeof CHECK_IDS)[number];

/** `unknown` is "could not check". It says nothing either way. */
export type CheckStatus = 'ok' | 'todo' | 'unknown';

/** `message` may quote a key or a service, so show it as text. */
export type StepResult = {
  status: CheckStatus;
  message: string;
  /** What mends it in a terminal, in order. */
  commands?: Command[];
  /** What mends it in the app. */
  page?: Page;
  /** What does that page's work, for someone who has the signet command. */
  orInTerminal?: Command;
};

export type Check = StepResult & { id: CheckId };

export const PAGES = {
  wizard: { path: '/', label: 'Make a claim' },
  proofs: { path: '/proofs', label: 'Open the proof builder' },
  manage: { path: '/manage', label: 'Manage your claims' },
} as const;
export type Page = (typeof PAGES)[keyof typeof PAGES];

export const ok = (message: string): StepResult => ({ status: 'ok', message });
export const unknown = (message: string): StepResult => ({ status: 'unknown', message });
export const todo = (message: string, ...commands: Command[]): StepResult => ({
  status: 'todo',
  message,
  commands,
});

/** The first step that is known to be undone, or else the first that could not be checked. */
export function nextCheck(checks: readonly Check[]): Check | undefined {
  const first = (wanted: CheckStatus): Check | undefined =>
    checks.find(({ status }) => status === wanted);
  return first('todo') ?? first('unknown');
}
