// `npm start` and `npm run demo`: installs and builds what is missing, then becomes `signet`.
import { buildParts } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';

const parent = process.ppid;
ensureInstalled();
buildParts(process.argv[2] === 'serve' ? ['web', 'cli'] : undefined);

// npm hands SIGTERM to the shell between it and this process, and some shells do not pass it on.
setInterval(() => process.ppid !== parent && process.kill(process.pid), 250).unref();
await import('../dist/cli/signet.js');
