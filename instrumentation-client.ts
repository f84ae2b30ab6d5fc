import { config } from 'zod/v4/core';

// The admin's Content-Security-Policy forbids eval, which zod would otherwise try. This file
// runs before any schema is built.
config({ jitless: true });
