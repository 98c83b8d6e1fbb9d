import { expect, test, vi } from 'vitest';
import { askGateway } from './askGateway';

const call = { sender: `0x${'ab'.repeat(20)}`, data: '0x1234' } as const;

test('asks public https gateways alone, in turn, and follows no redirect', async () => {
  const send = vi.fn<typeof fetch>(async (url) =>
    String(url).includes('down')
      ? new Response('', { status: 500 })
      : Response.json({ data: '0x56' }),
  );
  const refused = ['http://a.example/', 'https://192.0.2.1/', 'https://nas.local/', 'no url'];
  const urls = [...refused, 'https://down.example/{data}', 'https://up.example/'];
  expect(await askGateway({ ...call, urls }, send)).toBe('0x56');
  expect(send.mock.calls.map(([url, init]) => [String(url), init!.method, init!.redirect])).toEqual(
    [
      ['https://down.example/0x1234', undefined, 'error'],
      ['https://up.example/', 'POST', 'error'],
    ],
  );
});

test('fails when no gateway may be asked', async () => {
  const send = vi.fn();
  await expect(askGateway({ ...call, urls: ['https://localhost/'] }, send)).rejects.toThrow();
  expect(send).not.toHaveBeenCalled();
});
