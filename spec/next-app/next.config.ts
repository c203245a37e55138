import type { NextConfig } from 'next';

// The specs also make a build with React's development checks, which alone report every
// hydration mismatch.
const isDevelopmentBuild = process.env.DEVELOPMENT_BUILD === 'on';

const config: NextConfig = {
  experimental: {
    // A build would otherwise look up security advisories online.
    agentUpgrade: false,
    allowDevelopmentBuild: isDevelopmentBuild || undefined,
  },
  typescript: { ignoreBuildErrors: isDevelopmentBuild },
  // The app stands alone, though it lies inside the library's folder.
  turbopack: { root: process.cwd() },
};

export default config;
