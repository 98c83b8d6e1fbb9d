import type { Settings } from '@/lib/settings/settings';

const SAFE = 'https://app.safe.global';
const COINBASE_RELAY = 'wss://www.walletlink.org';
const WALLETCONNECT_RELAYS = ['wss://relay.walletconnect.org', 'wss://relay.walletconnect.com'];
const WALLETCONNECT_FRAMES = [
  'https://verify.walletconnect.org',
  'https://verify.walletconnect.com',
];
// A visitor may name any node, and a key any proof host.
const ANY_SERVICE = ['https:', 'http://127.0.0.1:*', 'http://localhost:*'];

export type PolicyOptions = {
  nonce: string;
  /** React's development build needs `eval` to show a server's stack traces. */
  development?: boolean;
};

/** The content security policy of a page. Files and data get theirs in next.config.mjs. */
export function pagePolicy(settings: Settings, { nonce, development }: PolicyOptions): string {
  const walletConnect = settings.walletConnectProjectId !== undefined;
  const directives = {
    'default-src': ["'none'"],
    // No 'strict-dynamic': it would let a wallet's library add scripts from anywhere.
    'script-src': ["'self'", `'nonce-${nonce}'`, ...(development ? ["'unsafe-eval'"] : [])],
    'worker-src': ["'self'"],
    // RainbowKit and the wallets' dialogs write their styles inline.
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:', 'blob:'],
    'font-src': ["'self'"],
    'connect-src': [
      "'self'",
      ...ANY_SERVICE,
      ...plainHttpOrigins(settings),
      COINBASE_RELAY,
      ...(walletConnect ? WALLETCONNECT_RELAYS : []),
    ],
    'frame-src': walletConnect ? WALLETCONNECT_FRAMES : ["'none'"],
    'frame-ancestors': [SAFE],
    'form-action': ["'self'"],
    'base-uri': ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ');
}

/** An operator may point the app at services on a private network. */
function plainHttpOrigins({ rpcUrls, keyserverUrl, mirrors }: Settings): Set<string> {
  const urls = [...rpcUrls, keyserverUrl, ...Object.values(mirrors)].map((url) => new URL(url));
  return new Set(urls.filter(({ protocol }) => protocol === 'http:').map(({ origin }) => origin));
}
