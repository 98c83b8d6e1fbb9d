// `npm test`: installs and builds what is missing, then runs every check.
// `npm run test:unit`: only the tests that need no build and no browser.
import { buildParts } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';
import { ensureTestTools } from './ensureTestTools.mjs';
import { describeSkipped } from './optionalTools.mjs';
import { binOf, runQuietly, tryRun } from './run.mjs';

// Tests set their own, and must never be pointed at a real network.
for (const name of Object.keys(process.env)) {
  if (name === 'NODE_ENV' || name.startsWith('SIGNET_')) Reflect.deleteProperty(process.env, name);
}

ensureInstalled();
if (process.argv[2] === '--unit') {
  ensureTestTools({ browser: false });
  const args = [binOf('vitest'), 'run', '--project=unit', ...process.argv.slice(3)];
  process.exit(tryRun(process.execPath, args) ? 0 : 1);
}
ensureTestTools({ browser: true });
const skipped = describeSkipped();
buildParts();

const ON_SOURCE = {
  ESLint: [binOf('eslint'), '.'],
  Prettier: [binOf('prettier'), '--check', '.'],
  TypeScript: [binOf('typescript', 'tsc')],
};
const TESTS = {
  Vitest: [binOf('vitest'), 'run'],
  Playwright: [binOf('@playwright/test', 'playwright'), 'test'],
};

// These use the time in which the tests wait, so their results come last.
const onSource = Object.entries(ON_SOURCE).map(([name, args]) => [name, runQuietly(args)]);
const failed = [];
for (const [name, args] of Object.entries(TESTS)) {
  console.log(`\n== ${name}`);
  if (!tryRun(process.execPath, args)) failed.push(name);
}
for (const [name, result] of onSource) {
  const { passed, output } = await result;
  console.log(`\n== ${name}\n${output}`.trimEnd());
  if (!passed) failed.push(name);
}
const outcome = failed.length > 0 ? `Failed: ${failed.join(', ')}.` : 'Every check passed.';
console.log(['', ...skipped, outcome].join('\n'));
process.exitCode = failed.length > 0 ? 1 : 0;
