export const EXIT = { yes: 0, no: 1, wrongCall: 2, couldNotCheck: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** What each file in `commands/` exports. */
export type Subcommand = {
  help: string;
  run: (args: string[]) => Promise<ExitStatus>;
};

/** Ends the command with a message for people, or `{ error }` under `--json`. */
export class CommandError extends Error {
  override name = 'CommandError';

  constructor(
    message: string,
    readonly status: ExitStatus = EXIT.wrongCall,
  ) {
    super(message);
  }
}
