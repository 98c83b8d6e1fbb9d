import { type NextRequest, NextResponse } from 'next/server';
import { serverSettings } from '@/app/serverSettings';
import { pagePolicy } from '@/lib/server/pagePolicy';

const POLICY = 'content-security-policy';

/** Gives each page a policy with a fresh nonce. */
export function proxy(request: NextRequest): NextResponse {
  const policy = pagePolicy(serverSettings(), {
    nonce: btoa(crypto.randomUUID()),
    development: process.env.NODE_ENV === 'development',
  });
  // Next reads the nonce for its own scripts from the request.
  const headers = new Headers(request.headers);
  headers.set(POLICY, policy);
  return NextResponse.next({ request: { headers }, headers: { [POLICY]: policy } });
}

// Pages only: this costs time on every request that it matches.
export const config = {
  matcher:
    '/((?!_next/static/|api/identity/|api/openapi\\.json$|badge/|pks/lookup$|manifest\\.json$|icon\\.svg$|llms\\.txt$).*)',
};
