import type { Command } from '@/lib/commands/command';

/** What a person is told when something is wrong: what happened, then what to do. */
export type Advice = {
  cause: string;
  cure: string;
  commands?: readonly Command[];
};
