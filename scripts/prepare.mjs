// npm runs this for `npm pack` and for an install from a git URL, which need a build, and also
// after installing a checkout's own dependencies, which does not.
import { realpathSync } from 'node:fs';
import { buildParts } from './buildParts.mjs';
import { ensureInstalled } from './ensureInstalled.mjs';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const packing = command === 'pack' || command === 'publish';
if (packing || realpathSync(project) !== realpathSync('.')) {
  ensureInstalled();
  buildParts();
}
