import type { NextRequest } from 'next/server';
import { sharedLookups } from '@/app/sharedLookups';
import { hkpReply } from '@/lib/server/replies';

export function GET(request: NextRequest): Promise<Response> {
  return hkpReply(sharedLookups(), request.nextUrl.searchParams);
}
