import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['**/*.test.ts'],
    exclude: ['**/node_modules/**', '.next/**', 'dist/**'],
    globalSetup: 'scripts/vitestSetup.mjs',
    // Tests start anvil and gpg. These only end a hang: speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
