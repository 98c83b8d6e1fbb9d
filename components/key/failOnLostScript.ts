type Scope = { importScripts: (...urls: string[]) => void };
type Functions = Record<string, (...args: never[]) => Promise<unknown>>;

/**
 * OpenPGP.js loads the rarer curves and hashes when it meets them. If one did not arrive, a good
 * signature would read as a bad one, so the worker then gives no more answers and reports a crash.
 */
export function failOnLostScript<F extends Functions>(functions: F): F {
  const scope = self as unknown as Scope;
  const load = scope.importScripts.bind(scope);
  let lost = false;
  scope.importScripts = (...urls) => {
    try {
      load(...urls);
    } catch (error) {
      lost = true;
      reportError(error);
      throw error;
    }
  };
  const guarded = Object.entries(functions).map(([name, run]) => [
    name,
    async (...args: never[]) => {
      const result = await run(...args);
      if (lost) throw new Error('A part of OpenPGP.js did not load.');
      return result;
    },
  ]);
  return Object.fromEntries(guarded) as F;
}
