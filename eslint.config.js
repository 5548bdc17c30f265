import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const folders = (...names) => ({
  regex: `^\\.{1,2}/(\\.\\./)*(${names.join("|")})(/|\\.js$)`,
  message: "Imports run one way; see docs/architecture.md.",
});
const packages = (...names) => ({
  regex: `^@aesop/(${names.join("|")})`,
  message: "Imports run one way: web, then mock-server, then sdk.",
});
const demo = { regex: "(^|/)demo(/|$)", message: "Library code never imports the demo." };
const nodeOnly = {
  regex: "^node:|^(libsql|pg|msw/node|@aesop/sdk/codegen|@aesop/mock-server/node)$",
  message: "Node-only code must not reach a browser entry.",
};
const insides = {
  regex: "^@aesop/[^/]+/internal|^\\..*/(src|dist)/",
  message: "Directory uses only what a user could: the libraries' public entries.",
};
const forbid = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const sdk = [packages("mock-server", "web"), demo];
const portableSdk = [...sdk, nodeOnly, folders("codegen", "cli")];
const mock = [packages("web"), demo];
const portableMock = [...mock, nodeOnly, folders("node", "cli")];

export default defineConfig(
  globalIgnores(["**/dist/", "**/test-results/", ".reports/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["*/{src,demo}/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["web/**/*.{ts,tsx}"],
    ignores: ["web/test/**"],
    ...reactHooks.configs.flat.recommended,
  },

  forbid(["sdk/src/**"], ...portableSdk),
  forbid(["sdk/src/contract/**"], ...portableSdk, folders("wire", "client", "server", "query")),
  forbid(["sdk/src/{wire,fs}/**"], ...portableSdk, folders("client", "server", "query")),
  forbid(["sdk/src/client/**"], ...portableSdk, folders("server", "query")),
  forbid(["sdk/src/server/**"], ...portableSdk, folders("client", "query")),
  forbid(["sdk/src/query/**"], ...portableSdk, folders("server")),
  forbid(["sdk/src/{codegen,cli}/**"], ...sdk),

  forbid(["mock-server/src/**"], ...portableMock),
  forbid(["mock-server/src/model/**"], ...portableMock, folders("plan", "run", "store", "fake")),
  forbid(["mock-server/src/plan/**"], ...portableMock, folders("run", "store", "fake")),
  forbid(["mock-server/src/{store,fake}/**"], ...portableMock, folders("plan", "run")),
  forbid(["mock-server/src/{hosts/node,cli,hosts/vite}/**", "mock-server/src/{node,vite}.ts"], ...mock),
  forbid(["mock-server/src/panel/view/**"], {
    regex: "^(?!\\./)",
    allowTypeImports: true,
    message: "A server hands this folder to the browser as it is, so it imports only from itself.",
  }),

  forbid(["sdk/demo/**"], insides, packages("mock-server", "web"), nodeOnly),
  forbid(["mock-server/demo/**"], insides, packages("web"), nodeOnly, folders("node")),
  forbid(["mock-server/demo/src/{serve.ts,node/**}"], insides, packages("web")),
  {
    files: ["*/demo/**/*.ts", "web/src/**/*.{ts,tsx}"],
    rules: {
      // `no-restricted-imports` does not see `import()`.
      "no-restricted-syntax": [
        "error",
        {
          selector: `:matches(ImportExpression, TSImportType)[source.value=${new RegExp(insides.regex)}]`,
          message: insides.message,
        },
      ],
    },
  },

  forbid(["web/src/**"], insides, nodeOnly),
  forbid(["web/src/features/**"], insides, nodeOnly, folders("app"), packages("mock-server")),
  forbid(["web/src/ui/**"], insides, nodeOnly, folders("app", "features"), packages("mock-server")),
);
