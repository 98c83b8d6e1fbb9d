import { startSandbox } from '@/sandbox/startSandbox';
import { askRoutes, brokenPromises } from '@/test/release/surface';
import { startSignet } from '@/test/startSignet';
import { expect, SIGNET, test } from './support/fixtures';

test('no released route, status or JSON field has gone', async () => {
  const sandbox = await startSandbox({ samples: true });
  const app = await startSignet(SIGNET, ['serve', '--port', '0'], sandbox.env);
  try {
    expect(brokenPromises('routes.json', await askRoutes(app.urls[0]!))).toEqual([]);
  } finally {
    await app.stop();
    await sandbox.stop();
  }
});
