import { sharedLookups } from '@/app/sharedLookups';
import { identityReply } from '@/lib/server/replies';

type Context = { params: Promise<{ query?: string[] }> };

export async function GET(_: Request, { params }: Context): Promise<Response> {
  const { query = [] } = await params;
  return identityReply(sharedLookups(), query.join('/'));
}
