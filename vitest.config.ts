import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["aesop-source", ...defaultServerConditions] } },
  test: {
    include: ["{sdk,mock-server}/test/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "**/*.live.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ["{sdk,mock-server}/test/**/*.test-d.ts"],
      tsconfig: "sdk/test/tsconfig.json",
    },
    reporters: ["dot", ["json", { outputFile: ".reports/unit.json" }]],
  },
});
