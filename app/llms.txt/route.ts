import { connection } from 'next/server';
import { llmsText } from '@/lib/guide/llmsText';
import { serverSettings } from '../serverSettings';

export async function GET(): Promise<Response> {
  // Made on request, so that it names this server's network and keyserver and not the build's.
  await connection();
  return new Response(llmsText(serverSettings()), {
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'public, max-age=3600',
    },
  });
}
