import { type NextRequest, NextResponse } from 'next/server';
import { serverSettings } from '@/app/serverSettings';
import { pagePolicy } from '@/lib/server/pagePolicy';

const POLICY = 'content-security-policy';

const DATA_WITH_QUERY = /^\/(?:(?:api\/identity|badge)\/|(?:eth|ens|pgp)\/[^/]+\.asc$)/;
const BROKEN_URL = 'The URL has a broken percent escape. Write a percent sign as %25.';

/** Gives each page a policy with a fresh nonce. */
export function proxy(request: NextRequest): NextResponse {
  const { pathname } = request.nextUrl;
  // Next would fail on it with a bare 500.
  if (!isDecodable(pathname)) return NextResponse.json({ error: BROKEN_URL }, { status: 400 });
  if (DATA_WITH_QUERY.test(pathname)) return NextResponse.next();

  const policy = pagePolicy(serverSettings(), {
    nonce: btoa(crypto.randomUUID()),
    development: process.env.NODE_ENV === 'development',
  });
  // Next reads the nonce for its own scripts from the request.
  const headers = new Headers(request.headers);
  headers.set(POLICY, policy);
  return NextResponse.next({ request: { headers }, headers: { [POLICY]: policy } });
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

// Pages, and queries with an escape in them: this costs time on every request that it matches.
export const config = {
  matcher:
    '/((?!_next/static/|(?:api/identity|badge)/[^%]*$|api/openapi\\.json$|api/licence/(?:request|voucher)$|pks/lookup$|manifest\\.json$|icon\\.svg$|llms\\.txt$).*)',
};
