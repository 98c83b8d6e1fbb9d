// Builds the app, and leaves in dist/web a copy that runs on any machine and from any folder.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { compressScripts } from './compressScripts.mjs';
import { listNeededScripts } from './listNeededScripts.mjs';
import { markForEarlyCompile } from './markForEarlyCompile.mjs';
import { binOf, runNode } from './run.mjs';

const UNUSED = [
  /\.(map|nft\.json|[cm]?ts)$/,
  // Next copies these, and they may hold secrets.
  /standalone\/\.env[^/]*$/,
  // Optional native code: for image optimisation, which is off, and for WebSockets.
  /node_modules\/(sharp|@img|bufferutil|utf-8-validate)$/,
  // For next/font, while building.
  /capsize-font-metrics\.json$/,
];
const isUsed = (path) => !UNUSED.some((pattern) => pattern.test(path.replaceAll('\\', '/')));
// npm packs no symbolic links.
const copy = (from, to) => cpSync(from, to, { recursive: true, dereference: true, filter: isUsed });

runNode([binOf('next'), 'build'], {
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  BROTLI_SCRIPTS: '1',
});

rmSync('dist/web', { recursive: true, force: true });
copy('.next/standalone', 'dist/web');
copy('.next/static', 'dist/web/.next/static');
const needs = listNeededScripts('.next');
writeFileSync('dist/web/needed-scripts.json', JSON.stringify(needs));
const runAtOnce = Object.values(needs).flatMap(({ first, page }) => [...first, ...page]);
markForEarlyCompile('dist/web/.next', runAtOnce);
await compressScripts('dist/web/.next/static');
if (existsSync('public')) copy('public', 'dist/web/public');
writeFileSync('dist/web/package.json', '{ "private": true, "type": "module" }\n');

// Next's saved configuration names the folder that it was built in.
const openQuoteAndRoot = JSON.stringify(process.cwd()).slice(0, -1);
for (const path of ['dist/web/server.js', 'dist/web/.next/required-server-files.json']) {
  const text = readFileSync(path, 'utf8');
  const scrubbed = ['"', '/', '\\'].reduce(
    (rest, next) => rest.replaceAll(openQuoteAndRoot + next, `".${next}`),
    text,
  );
  writeFileSync(path, scrubbed);
}
