const headersFor = (source, headers) => ({
  source,
  headers: Object.entries(headers).map(([key, value]) => ({ key, value })),
});

// Next itself only gzips. `npm run build` makes the Brotli copies, and a bare `next build` does not.
const SCRIPT = '/_next/static/chunks/:name([^/]+\\.js)';
const TAKES_BROTLI = [{ type: 'header', key: 'accept-encoding', value: '(?:.*, ?)?br(?:,.*)?' }];
const withBrotli = (...rules) => (process.env.BROTLI_SCRIPTS ? rules : []);

const IDENTITY = '/:route(eth|ens|pgp)/:query';
const OPEN_TO_ALL = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*',
  'access-control-expose-headers': 'Retry-After',
};

/** @type {import('next').NextConfig} */
export default {
  output: 'standalone',
  poweredByHeader: false,
  // With either on, `next dev` writes a file of its own into the checkout. The second also asks for upgrades online.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // Reached through RainbowKit; it imports optional @x402 packages that are not installed.
  serverExternalPackages: ['@base-org/account'],
  // `npm test` runs tsc, so the build need not.
  typescript: { ignoreBuildErrors: true },
  // Metadata waits for nothing here, so every client gets it in the head, where previews look.
  htmlLimitedBots: /.*/,
  images: { unoptimized: true },
  turbopack: {
    root: import.meta.dirname,
    resolveAlias: {
      // Half the size: it loads the rarer curves and ciphers only when a key needs them.
      openpgp: { browser: 'openpgp/lightweight' },
      // The mdoc library's CBOR, without its native part and without `new Function`.
      'cbor-x': 'cbor-x/index-no-eval',
      'viem/ens': { browser: './components/wallet/withoutEns.ts' },
    },
  },
  // thurin.id has these as tabs, and Scry shows it all on one page.
  redirects: () => [
    { source: `${IDENTITY}/(claims|records)`, destination: '/:route/:query', permanent: false },
    { source: `${IDENTITY}/encrypt`, destination: '/:route/:query#encrypt', permanent: false },
  ],
  rewrites: () => ({
    beforeFiles: [
      { source: `${IDENTITY}.asc`, destination: '/pks/lookup' },
      ...withBrotli({
        source: SCRIPT,
        has: TAKES_BROTLI,
        destination: '/_next/static/brotli/:name',
      }),
    ],
  }),
  headers: () => [
    ...withBrotli(headersFor(SCRIPT, { vary: 'Accept-Encoding' }), {
      ...headersFor(SCRIPT, { 'content-encoding': 'br' }),
      has: TAKES_BROTLI,
    }),
    headersFor('/:path*', {
      // proxy.ts replaces this for pages.
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
    }),
    // A worker obeys the policy that came with its script, not its page's. Hashed proofs need WebAssembly.
    headersFor('/_next/static/:path*', {
      'content-security-policy':
        "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
    }),
    // Safe reads the manifest and the icon from its own origin.
    headersFor('/:open(api|badge|pks|manifest\\.json|icon\\.svg|llms\\.txt)/:path*', OPEN_TO_ALL),
    headersFor(`${IDENTITY}.asc`, OPEN_TO_ALL),
  ],
};
