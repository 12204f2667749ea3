import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['@asterion/source'] } },
  test: {
    include: ['{packages/*,verification,benchmarks,playground,scripts,docs}/test/**/*.test.{ts,js}'],
    setupFiles: ['scripts/seed-properties.js'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
