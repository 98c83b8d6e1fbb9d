import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';

rmSync('dist/lib', { recursive: true, force: true });
await build({
  entryPoints: ['lib/index.ts'],
  outdir: 'dist/lib',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2022',
  // A program that has these already then gets one copy of each.
  external: ['openpgp', 'viem'],
  logLevel: 'warning',
});

// These two name no other file, so nothing else needs declarations.
const PUBLIC = ['lib/index.ts', 'lib/library/api.ts'];
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
const program = ts.createProgram(PUBLIC, {
  ...options,
  pathsBasePath: process.cwd(),
  types: [],
  noEmit: false,
  noCheck: true,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'dist',
});
for (const path of PUBLIC) {
  const { emitSkipped } = program.emit(program.getSourceFile(path));
  if (emitSkipped) throw new Error(`No declarations could be made for ${path}.`);
}
