import { buildParts } from './buildParts.mjs';

export function setup({ name }) {
  buildParts(name === 'unit' ? ['contracts'] : ['contracts', 'cli']);
}
