import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist/cli', { recursive: true, force: true });
await build({
  entryPoints: ['cli/signet.ts', 'cli/hashThread.ts'],
  outdir: 'dist/cli',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // OpenPGP.js requires eckey-utils at run time, for secp256k1 and Brainpool.
  external: ['openpgp'],
  // The mdoc library's CBOR, without its native part and without `new Function`.
  alias: { 'cbor-x': 'cbor-x/index-no-eval' },
  logLevel: 'warning',
});
