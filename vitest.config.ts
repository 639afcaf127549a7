import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const workbench = fileURLToPath(new URL("apps/workbench", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so that they need no build in between.
    alias: [
      { find: /^quadkit$/, replacement: `${packages}/quad/src/index.ts` },
      { find: /^@quadkit\/workbench(\/\w+)?$/, replacement: `${workbench}/src$1/index.ts` },
      { find: /^@?quadkit\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts", "examples/test/**/*.test.ts"],
    setupFiles: ["test/seed.ts"],
    testTimeout: 60_000,
    // By default one core is left idle, which on a small machine doubles the time.
    maxWorkers: "100%",
  },
});
