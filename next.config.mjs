/** @type {import('next').NextConfig} */
export default {
  output: 'standalone',
  poweredByHeader: false,
  // Reached through RainbowKit; it imports optional @x402 packages that are not installed.
  serverExternalPackages: ['@base-org/account'],
  // `npm test` runs tsc, so the build need not.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  turbopack: { root: import.meta.dirname },
};
