'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';

const HASH_ROUTE = /^#(\/(?:eth|ens|pgp)\/[^/\\?#]+)\/?(?:\?.*)?$/;

/** Leads `/#/eth/…`, `/#/ens/…` and `/#/pgp/…`, the forms of thurin.id's links, to Scry. */
export function HashRedirect(): null {
  const router = useRouter();
  useEffect(() => {
    const follow = (): void => {
      const path = HASH_ROUTE.exec(location.hash)?.[1];
      if (path) router.replace(path);
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [router]);
  return null;
}
