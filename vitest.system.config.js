import { defineConfig } from 'vitest/config';

// Tests that need a server. `npm test` leaves them out.
export default defineConfig({
  ssr: { resolve: { conditions: ['@asterion/source'] } },
  test: { include: ['packages/*/test/**/*.system.ts'], testTimeout: 180_000 },
});
