// What each of the built library's functions adds to a browser bundle, with viem and OpenPGP.js.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const FUNCTIONS = ['lookUp', 'verifyClaim', 'checkSignature', 'prepareClaim', 'encryptTo'];

async function weigh(names: string, external: string[] = []) {
  const stdin = { contents: `export { ${names} } from 'signet-pgp';`, resolveDir: process.cwd() };
  const options = { stdin, external, bundle: true, minify: true, format: 'esm' } as const;
  const { contents } = (await build({ ...options, write: false })).outputFiles[0]!;
  return [contents.length, gzipSync(contents).length].map((bytes) => Math.round(bytes / 1000));
}

const rows = [];
for (const names of [...FUNCTIONS, FUNCTIONS.join(', '), 'registryAbi']) {
  const [minified, gzipped] = await weigh(names);
  const [, own] = await weigh(names, ['viem', 'openpgp']);
  rows.push({ names, 'kB minified': minified, gzipped, 'gzipped, without those two': own });
}
console.table(rows);
