// A folder of src/ imports only from the rows above it; see docs/architecture.md.
const rows = [
  "text",
  "syntax",
  "std",
  "regex",
  "runtime",
  "editor",
  "builtins",
  "analysis",
  "compiler",
  "engine",
  "profiles",
  "tools",
  "core",
  "node",
  "lsp",
  "dap",
  "cli",
];
const portable = rows.slice(0, rows.indexOf("node"));

module.exports = {
  forbidden: [
    ...rows.slice(0, -1).map((row, index) => ({
      name: `${row}-imports-upwards-only`,
      severity: "error",
      from: { path: `^src/${row}/` },
      to: { path: `^src/(${rows.slice(index + 1).join("|")})/` },
    })),
    {
      name: "editor-knows-no-macros",
      severity: "error",
      from: { path: "^src/editor/" },
      to: { path: "^src/(syntax|runtime)/" },
    },
    {
      name: "running-needs-no-model",
      severity: "error",
      from: { path: "^src/(compiler/|engine/|analysis/[^/]+$)" },
      to: { path: "^src/analysis/model/" },
    },
    {
      name: "lint-has-one-door",
      severity: "error",
      from: { pathNot: "^src/tools/lint/" },
      to: { path: "^src/tools/lint/", pathNot: "^src/tools/lint/index" },
    },
    {
      name: "runs-in-a-browser",
      severity: "error",
      from: { path: `^src/((${portable.join("|")})/|index\\.ts)` },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "no-cycles-of-types-in-the-editor",
      severity: "error",
      from: { path: "^src/editor/" },
      to: { circular: true },
    },
    {
      name: "names-keep-their-bytes",
      comment: "node:fs garbles names that are not UTF-8; node/files/file-system.ts stands in for it",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/(node/files/file-system|cli/entries/nmac)\\.ts$" },
      to: { path: "^(node:)?fs(/|$)" },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: { doNotFollow: { path: "node_modules" }, tsPreCompilationDeps: true },
};
