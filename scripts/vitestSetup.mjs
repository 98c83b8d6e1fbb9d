import { buildParts } from './buildParts.mjs';

export function setup() {
  buildParts(['contracts', 'cli']);
}
