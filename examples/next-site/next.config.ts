import type { NextConfig } from 'next';

// Without a root of its own, Next.js would take the repository around this folder for the project.
const config: NextConfig = { turbopack: { root: import.meta.dirname } };

export default config;
