import { serverSettings } from '@/app/serverSettings';
import { sampleKeyReply } from '@/lib/server/sampleKeyReply';

export function GET({ url }: Request): Promise<Response> {
  return sampleKeyReply(serverSettings().network, new URL(url).searchParams.get('address'));
}
