import { CouldNotCheck } from './proofErrors';

// Short enough that two silent servers leave a third some of the proof's time.
const TURN_MS = 3_000;

/** Tries each server until one answers. Only the last may use all the time that is left. */
export async function askInTurn<T>(
  servers: readonly string[],
  attempt: (server: string, timeoutMs?: number) => Promise<T>,
): Promise<T> {
  const troubles: string[] = [];
  for (const server of servers) {
    try {
      return await attempt(server, server === servers.at(-1) ? undefined : TURN_MS);
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      troubles.push(error.message);
    }
  }
  throw new CouldNotCheck(`No server gave an answer. ${troubles[0]}`);
}

/** For an address that two kinds of server have. If neither way gets an answer, the first says why. */
export async function firstAnswer<T>(
  first: () => Promise<T>,
  second: () => Promise<T>,
): Promise<T> {
  try {
    return await first();
  } catch (trouble) {
    if (!(trouble instanceof CouldNotCheck)) throw trouble;
    return second().catch((error: unknown) => {
      throw error instanceof CouldNotCheck ? trouble : error;
    });
  }
}
