import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'e2e/**', 'test/**', 'bench/**', '*.config.ts'];
const FOLDERS = [
  'app',
  'components',
  'lib',
  'contracts-abi',
  'cli',
  'sandbox',
  'e2e',
  'test',
  'bench',
];

const OPENPGP = { regex: '^openpgp($|\\x2f)', message: 'Only lib/pgp imports openpgp.' };
const WEB = {
  regex: '^(react|react-dom|next|wagmi|@wagmi|@rainbow-me|@tanstack)($|\\x2f)',
  message: 'Web and wallet code belongs in app and components.',
};
const WALLET = {
  regex: '^(wagmi|@wagmi|@rainbow-me)($|\\x2f)',
  message: 'Only components/wallet imports wallet code, so that it loads after the first screen.',
};
const NODE = { regex: '^node:', message: 'This code also runs in the browser.' };

/** Lets `files` import from the `allowed` top-level folders alone, statically or with `import()`. */
function layer(files, allowed, banned) {
  const others = FOLDERS.filter((folder) => !allowed.includes(folder)).join('|');
  const message = `Imports run one way: this file may import from ${allowed.join(', ')}.`;
  const patterns = [{ regex: `^(@\\x2f|(\\.\\.\\x2f)+)(${others})($|\\x2f)`, message }, ...banned];
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex}/]`,
    message,
  }));
  return {
    files,
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

// Each folder may import from those before it, so no two can form a loop. docs/architecture.md has them in layers.
const LIB = [
  ...['text', 'net', 'settings', 'storage', 'commands'],
  ...['packets', 'paste', 'pgp'],
  ...['claim', 'proofs', 'keyserver', 'registry', 'records', 'wallet', 'token'],
  ...['identity', 'attestation'],
  ...['write', 'publish'],
];
// The library's functions stand above the tasks, as the command does, so no folder imports them.
const ENTRY = 'lib/library';
const SHARED_COMPONENTS = ['ui', 'wallet', 'key', 'claim', 'write'];

/** Any other folder is a task or a screen, which may import from all of `stack` and from no other of its kind. */
function stacked(root, stack) {
  const entries = readdirSync(new URL(root, import.meta.url), { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory() && `${root}/${entry.name}` !== ENTRY)
    .map(({ name }) => {
      const below = stack.includes(name) ? stack.slice(0, stack.indexOf(name)) : stack;
      const message = `${root}/${name} may import only from: ${below.join(', ') || 'itself'}.`;
      return { target: `${root}/${name}`, from: root, except: [name, ...below], message };
    });
}

const NO_WORDING_IN_RULES = {
  target: [
    'lib/{packets,pgp,claim}/*.ts',
    'lib/publish/!(advice).ts',
    'lib/*/{judge*,status,readKey,checkHandoff}.ts',
  ],
  from: ['lib/!(text)/advice.ts', 'lib/*/advice/*.ts'],
  message: 'A rule returns facts, and its caller words them.',
};

const CORE = ['lib', 'contracts-abi'];

export default defineConfig(
  globalIgnores(['**/.next', 'dist', 'test-results', 'playwright-report', '**/next-env.d.ts']),
  js.configs.recommended,
  ts.configs.strict,
  { files: ['**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{app,cli,components,lib,sandbox}/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [
        createNodeResolver({ extensions: ['.ts', '.tsx'], alias: { '@': [import.meta.dirname] } }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: [
            ...stacked('lib', LIB),
            ...stacked('components', SHARED_COMPONENTS),
            NO_WORDING_IN_RULES,
          ],
        },
      ],
    },
  },
  { files: ['app/**', 'components/**'], extends: [reactHooks.configs.flat.recommended] },
  layer(['app/**'], ['app', 'components', ...CORE], [OPENPGP, WALLET]),
  layer(['components/**'], ['components', ...CORE], [OPENPGP, WALLET, NODE]),
  layer(['components/wallet/**'], ['components', ...CORE], [OPENPGP, NODE]),
  layer(['lib/**'], CORE, [OPENPGP, WEB, NODE]),
  layer(['lib/pgp/**'], CORE, [WEB, NODE]),
  layer(['lib/licence/server/**'], CORE, [OPENPGP, WEB]),
  layer(['contracts-abi/**'], ['contracts-abi'], [OPENPGP, WEB, NODE]),
  layer(['cli/**'], ['cli', ...CORE], [OPENPGP, WEB]),
  layer(['cli/commands/{demo,licence}.ts'], ['cli', 'sandbox', ...CORE], [OPENPGP, WEB]),
  layer(['sandbox/**'], ['sandbox', ...CORE], [WEB]),
);
