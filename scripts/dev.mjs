// `npm run dev`: the sandbox, with the app served from its source and reloaded as that changes.
import { buildParts } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';
import { binOf, endWithParent } from './run.mjs';

endWithParent();
ensureInstalled();
buildParts(['contracts']);

process.env.NEXT_TELEMETRY_DISABLED = '1';
const { tsImport } = await import('tsx/esm/api');
const demo = await tsImport('../cli/commands/demo.ts', import.meta.url);
try {
  await demo.run(process.argv.slice(2), binOf('next'));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
