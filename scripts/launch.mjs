// `npm start` and `npm run demo`: installs and builds what is missing, then becomes `signet`.
import { buildParts } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';
import { endWithParent } from './run.mjs';

endWithParent();
ensureInstalled();
buildParts(process.argv[2] === 'serve' ? ['web', 'cli'] : undefined);

await import('../dist/cli/signet.js');
