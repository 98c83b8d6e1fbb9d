import { openApi } from '@/lib/server/openApi';
import manifest from '@/package.json';

export const dynamic = 'force-static';

export function GET(): Response {
  return Response.json(openApi(manifest.version), {
    headers: { 'cache-control': 'public, max-age=3600' },
  });
}
