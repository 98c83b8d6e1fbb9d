import type * as Api from './api';

export class SignetError extends Error implements Api.SignetError {
  override readonly name = 'SignetError';

  constructor(
    readonly code: Api.SignetError['code'],
    message: string,
  ) {
    super(message);
  }
}

/** By name, so that this file loads none of the code that throws them. */
const CODES: Record<string, Api.SignetError['code']> = {
  QueryError: 'bad-input',
  LookupError: 'could-not-check',
};

/** Runs one of the library's functions, so that all of them stop and fail alike. */
export async function call<Result>(
  options: unknown,
  load: () => Promise<(options: unknown) => Promise<Result>>,
): Promise<Result> {
  const given = (options as Api.NetworkOptions | undefined)?.signal;
  const signal = given instanceof AbortSignal ? given : undefined;
  signal?.throwIfAborted();
  let stop = (): void => undefined;
  const stopped = new Promise<never>((_, reject) => (stop = () => reject(new Error('Aborted.'))));
  signal?.addEventListener('abort', stop);
  try {
    return await Promise.race([load().then((run) => run(options)), stopped]);
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof Error)) throw error;
    const code = CODES[error.name];
    // With no `cause`: that may quote a node's URL, with its key.
    throw code ? new SignetError(code, error.message) : error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
