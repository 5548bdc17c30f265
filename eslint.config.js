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
const portableMock = [...mock, nodeOnly];

// What each folder of the mock may import, beside itself. A folder that is not here may import none.
const modelAndBelow = ["model", "schema", "language"];
const dataAndBelow = ["data", "model", "schema", "store", "fake"];
const mockAndBelow = ["mock", "jobs", "run", "plan", "language", ...dataAndBelow];
const rooms = {
  language: [],
  schema: ["language"],
  model: ["schema", "language"],
  plan: modelAndBelow,
  fake: modelAndBelow,
  store: ["schema", "language"],
  data: ["model", "schema", "store", "fake"],
  run: [...dataAndBelow, "plan/operation"],
  jobs: ["data", "store", "schema/hash.js"],
  mock: mockAndBelow,
  panel: mockAndBelow,
  hosts: ["panel", ...mockAndBelow],
  cli: ["index.js", "hosts", "panel", ...mockAndBelow],
};

/** Holds the files below a folder of `mock-server/src` to an allow list. An import leaves by one `../` for each level. */
const allowOnly = (folder, allowed, ...patterns) =>
  [0, 1, 2].map((level) => {
    const up = "\\.\\./".repeat(folder.split("/").length + level);
    const regex = `^${up}(?!(${allowed.join("|")})(/|$))`;
    const message = `This folder may import only: ${allowed.join(", ") || "itself"}. See docs/architecture.md.`;
    return forbid(
      [`mock-server/src/${folder}/${"*/".repeat(level)}*.ts`],
      { regex, message },
      ...patterns,
    );
  });

const inLanguage = "Words belong in mock-server/src/language, and match whole. See docs/rules.md.";
const words = [
  {
    selector: "CallExpression[callee.name=/^(wordList|wordForms|synonyms)$/]",
    message: inLanguage,
  },
  { selector: "Literal[regex.pattern=/(?<![\\\\a-zA-Z])[a-zA-Z][a-z]{3}/]", message: inLanguage },
];
const names = {
  selector:
    ":matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=/^(intent|nameWords|pathWords|isNamed|holder)$/]",
  message: "run goes by the plan alone. Decide this in plan/, and put it in the operation.",
};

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

  forbid(["mock-server/src/**"], ...portableMock, folders("hosts/node", "hosts/vite", "cli")),
  allowOnly("*", [], ...portableMock),
  ...Object.entries(rooms).map(([room, allowed]) => allowOnly(room, allowed, ...portableMock)),
  allowOnly("hosts/{browser,storybook}", rooms.hosts, ...portableMock, folders("node", "vite")),
  allowOnly("hosts/{node,vite}", rooms.hosts, ...mock),
  allowOnly("cli", rooms.cli, ...mock),
  forbid(["mock-server/src/{node,vite}.ts"], ...mock),
  {
    files: ["mock-server/src/{schema,model,plan,fake,data}/**"],
    ignores: ["mock-server/src/fake/vocabulary/**"],
    rules: { "no-restricted-syntax": ["error", ...words] },
  },
  {
    files: ["mock-server/src/run/**"],
    rules: { "no-restricted-syntax": ["error", ...words, names] },
  },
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
