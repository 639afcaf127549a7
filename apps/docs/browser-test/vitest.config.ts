import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      { extends: true, test: { name: "chromium", provide: { browser: "chromium" } } },
      // The manual is plain pages, and crawling it takes long.
      {
        extends: true,
        test: { name: "firefox", provide: { browser: "firefox" }, exclude: ["site*.test.ts"] },
      },
    ],
  },
});
