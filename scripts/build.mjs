import { buildParts, PART_NAMES } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';

const names = process.argv.slice(2);
if (!names.every((name) => PART_NAMES.includes(name))) {
  console.error(`Usage: npm run build [-- ${PART_NAMES.join(' | ')}]`);
  process.exit(2);
}
ensureInstalled();
buildParts(names.length > 0 ? names : PART_NAMES);
