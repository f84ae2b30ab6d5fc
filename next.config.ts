import type { NextConfig } from 'next';

const config: NextConfig = {
  // Rules decide about trailing slashes, and must see a URL as the visitor sent it.
  skipTrailingSlashRedirect: true,
  skipProxyUrlNormalize: true,
  poweredByHeader: false,
  agentRules: false,
  // `npm run typecheck` does this; a user's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
  // Most of the build's output, and so of a first start's wait.
  experimental: { turbopackSourceMaps: process.env.NODE_ENV === 'development' },
  headers: async () => [
    {
      source: '/api/v1/:path*',
      headers: [
        { key: 'cache-control', value: 'no-store' },
        { key: 'x-content-type-options', value: 'nosniff' },
      ],
    },
  ],
};

export default config;
