import js from '@eslint/js';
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
  { files: ['app/**', 'components/**'], extends: [reactHooks.configs.flat.recommended] },
  layer(['app/**'], ['app', 'components', ...CORE], [OPENPGP, WALLET]),
  layer(['components/**'], ['components', ...CORE], [OPENPGP, WALLET, NODE]),
  layer(['components/wallet/**'], ['components', ...CORE], [OPENPGP, NODE]),
  layer(['lib/**'], CORE, [OPENPGP, WEB, NODE]),
  layer(['lib/pgp/**'], CORE, [WEB, NODE]),
  layer(['contracts-abi/**'], ['contracts-abi'], [OPENPGP, WEB, NODE]),
  layer(['cli/**'], ['cli', ...CORE], [OPENPGP, WEB]),
  layer(['cli/commands/demo.ts'], ['cli', 'sandbox', ...CORE], [OPENPGP, WEB]),
  layer(['sandbox/**'], ['sandbox', ...CORE], [WEB]),
);
