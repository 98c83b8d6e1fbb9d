import { headers } from 'next/headers';
import type { ReactNode } from 'react';

// On a first visit the fonts would share a slow line with the scripts, so they wait for those.
// On later visits they are in the cache, and apply before the first paint.
const SCRIPT = `{
  const use = () => document.documentElement.setAttribute('data-fonts', '');
  addEventListener('load', use);
  try {
    if (localStorage.getItem('signet:fonts')) use();
    localStorage.setItem('signet:fonts', 'cached');
  } catch {}
}`;

export async function FontSwitch(): Promise<ReactNode> {
  const policy = (await headers()).get('content-security-policy') ?? '';
  return <script nonce={/'nonce-([^']+)'/.exec(policy)?.[1]}>{SCRIPT}</script>;
}
