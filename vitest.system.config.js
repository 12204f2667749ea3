import { defineConfig } from 'vitest/config';

// Tests that need a browser, a server or an installation. `npm test` leaves them out.
export default defineConfig({
  ssr: { resolve: { conditions: ['@asterion/source'] } },
  test: {
    include: ['{packages/*,verification,playground,scripts,docs}/test/**/*.system.{ts,js}'],
    // Some rebuild the checkout, which the others read.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
