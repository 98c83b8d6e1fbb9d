import type { NextRequest } from 'next/server';
import { sharedLookups } from '@/app/sharedLookups';
import { hkpReply, keyFileReply } from '@/lib/server/replies';

/** next.config.mjs leads paths such as /ens/name.eth.asc here too. */
export function GET({ nextUrl: { pathname, searchParams } }: NextRequest): Promise<Response> {
  return pathname.endsWith('.asc')
    ? keyFileReply(sharedLookups(), pathname)
    : hkpReply(sharedLookups(), searchParams);
}
