import type { Claim } from './schema';

// Next.js may load this module once for each route, so the claims are kept on the process.
const memory = globalThis as { claims?: Map<string, Claim> };

/** The claims by reference, for as long as the server runs. */
export const claims = (memory.claims ??= new Map<string, Claim>());
