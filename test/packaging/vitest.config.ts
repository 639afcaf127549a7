import { defineConfig } from "vitest/config";

/** These checks install from the registry and take minutes, so `npm test` leaves them out. */
export default defineConfig({
  cacheDir: "../../node_modules/.vite",
  test: { include: ["*.check.ts"], testTimeout: 120_000, hookTimeout: 600_000 },
});
