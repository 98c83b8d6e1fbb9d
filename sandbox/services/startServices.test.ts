import { afterAll, expect, test } from 'vitest';
import { startServices } from './startServices';

const { url, mirrors, stop } = await startServices({
  mounts: {
    'api.example.org': async (request) => new Response(`${request.url} ${await request.text()}`),
  },
});
afterAll(stop);
const mirror = mirrors['api.example.org']!;

test('a mounted stand-in sees the request as its real host would', async () => {
  const response = await fetch(`${mirror}/a%2Fb?c=d`, { method: 'POST', body: 'hello' });
  expect(await response.text()).toBe('https://api.example.org/a%2Fb?c=d hello');
});

test('a fault set over HTTP strikes one service until it is cleared', async () => {
  const control = `${url}/_faults/api.example.org`;
  expect((await fetch(control, { method: 'PUT', body: '429' })).status).toBe(204);
  expect([(await fetch(mirror)).status, (await fetch(url)).status]).toEqual([429, 200]);
  await fetch(control, { method: 'DELETE' });
  expect((await fetch(mirror)).status).toBe(200);
  expect((await fetch(control, { method: 'PUT', body: 'toString' })).status).toBe(400);
  expect((await fetch(`${url}/_faults/other`, { method: 'PUT', body: '429' })).status).toBe(404);
});
