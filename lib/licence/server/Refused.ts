import type { Refusal } from '../exchange';

/** It takes no cause and no message: a library's error can quote the document number. */
export class Refused extends Error {
  override name = 'Refused';

  constructor(readonly reason: Refusal) {
    super(reason);
  }
}

/** The result of `work`. Whatever else it throws is dropped, and becomes this refusal. */
export async function orRefuse<T>(reason: Refusal, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refused ? error : new Refused(reason);
  }
}
