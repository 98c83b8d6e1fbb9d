'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

// Sixty-four digits given as an address may be a private key, and a fragment keeps them from the server.
const HASH_ROUTE =
  /^#(?!\/e.*[0-9a-fA-F]{64})(\/(?:eth|ens|pgp)\/[^/\\?#]+)(?:\/claims|\/records|\/(encrypt))?\/?(?:\?.*)?$/;

/** Leads `/#/eth/…`, `/#/ens/…` and `/#/pgp/…`, the forms of thurin.id's links, to Scry. */
export function HashRedirect(): null {
  const router = useRouter();
  useEffect(() => {
    const follow = (): void => {
      const [, path, part] = HASH_ROUTE.exec(location.hash) ?? [];
      if (path) router.replace(part ? `${path}#${part}` : path);
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [router]);
  return null;
}
