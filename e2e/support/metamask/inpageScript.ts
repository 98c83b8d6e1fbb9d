import { buildSync } from 'esbuild';
import type { Inpage } from './inpage';

// Node's streams need this much of `process`. With no timer in it, a test's fake clock cannot stop them.
const PROCESS =
  'const process = { env: {}, nextTick: (run, ...args) => queueMicrotask(() => run(...args)) };';

let bundle: string | undefined;

/** The source of a script that puts the wallet in a page. */
export function inpageScript(inpage: Inpage): string {
  bundle ??= buildSync({
    entryPoints: [`${import.meta.dirname}/inpage.ts`],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'metamask',
    define: { global: 'globalThis' },
  }).outputFiles[0]!.text;
  return `(() => { ${PROCESS} ${bundle}\nmetamask.start(${JSON.stringify(inpage)}); })()`;
}
