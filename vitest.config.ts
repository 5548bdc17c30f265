import { defaultServerConditions } from "vite";
import { defineConfig } from "vitest/config";

const liveTests = "sdk/test/interop/*.live.test.ts";

// The modes `interop` and `record` run the tests that need .NET, and only those.
export default defineConfig(({ mode }) => ({
  ssr: { resolve: { conditions: ["aesop-source", ...defaultServerConditions] } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    ...(mode === "interop" || mode === "record"
      ? { include: [liveTests], globalSetup: "sdk/test/interop/dotnet.ts", reporters: ["dot"] }
      : {
          include: ["{sdk,mock-server}/test/**/*.test.{ts,tsx}"],
          exclude: ["**/node_modules/**", liveTests],
          typecheck: {
            enabled: true,
            include: ["{sdk,mock-server}/test/**/*.test-d.ts"],
            tsconfig: "sdk/test/tsconfig.json",
          },
          reporters: ["dot", ["json", { outputFile: ".reports/unit.json" }]],
        }),
  },
}));
