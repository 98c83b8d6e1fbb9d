import type { Command } from '@/lib/commands/command';

/** `label` says what a command does, where the cure does not. */
export type AdvisedCommand = Command & { label?: string };

/** What a person is told when something is wrong: what happened, then what to do. */
export type Advice = {
  cause: string;
  cure: string;
  commands?: readonly AdvisedCommand[];
};
