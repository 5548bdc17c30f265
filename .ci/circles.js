// Settings of dependency-cruiser, which fails on any circle of imports.
export default {
  forbidden: [
    { name: "circle", severity: "error", from: {}, to: { circular: true } },
    // An import that cannot be followed could hide a circle.
    {
      name: "not-found",
      severity: "error",
      from: { path: "^[^/]+/(src|demo)/" },
      to: { couldNotResolve: true, path: "^(\\.|@aesop/)" },
    },
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    exclude: { path: "(^|/)(node_modules|dist|test-results)(/|$)" },
    moduleSystems: ["es6"],
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["aesop-source", "import", "default"],
    },
  },
};
