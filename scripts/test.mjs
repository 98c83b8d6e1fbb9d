// `npm test`: installs and builds what is missing, then runs every check.
// `npm run test:unit`: only the tests that need no build and no browser.
import { buildParts } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';
import { ensureTestTools } from './ensureTestTools.mjs';
import { describeSkipped } from './optionalTools.mjs';
import { binOf, tryRun } from './run.mjs';

// Tests set their own, and must never be pointed at a real network.
for (const name of Object.keys(process.env)) {
  if (name === 'NODE_ENV' || name.startsWith('SIGNET_')) Reflect.deleteProperty(process.env, name);
}

ensureInstalled();
if (process.argv[2] === '--unit') {
  ensureTestTools({ browser: false });
  const args = [
    binOf('vitest'),
    'run',
    '--project=unit',
    '--maxWorkers=100%',
    ...process.argv.slice(3),
  ];
  process.exit(tryRun(process.execPath, args) ? 0 : 1);
}
ensureTestTools({ browser: true });
const skipped = describeSkipped();
buildParts();

const CHECKS = {
  ESLint: [binOf('eslint'), '.'],
  Prettier: [binOf('prettier'), '--check', '.'],
  TypeScript: [binOf('typescript', 'tsc')],
  Vitest: [binOf('vitest'), 'run'],
  Playwright: [binOf('@playwright/test', 'playwright'), 'test'],
};

const failed = Object.keys(CHECKS).filter((name) => {
  console.log(`\n== ${name}`);
  return !tryRun(process.execPath, CHECKS[name]);
});
const outcome = failed.length > 0 ? `Failed: ${failed.join(', ')}.` : 'Every check passed.';
console.log(['', ...skipped, outcome].join('\n'));
process.exitCode = failed.length > 0 ? 1 : 0;
