import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // Tests start anvil and gpg. These only end a hang: speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave one core free, which on a small machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{components,contracts,contracts-abi,lib,sandbox}/**/*.test.ts'],
          globalSetup: 'scripts/vitestSetup.mjs',
        },
      },
      // These run the built command or the package, or cross every surface.
      {
        extends: true,
        test: {
          name: 'whole',
          include: ['{cli,test}/**/*.test.ts'],
          globalSetup: 'scripts/vitestSetup.mjs',
        },
      },
    ],
  },
});
