// Builds the playground into dist/; with "serve", also serves it on localhost.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import * as esbuild from "esbuild";
import { writeManual } from "./manual.js";

const here = fileURLToPath(new URL(".", import.meta.url));

const options = {
  absWorkingDir: here,
  entryPoints: ["src/index.html", "src/style.css", "src/main.ts", "src/workers/run.ts", "src/workers/analyse.ts"],
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  minify: true,
  target: "es2022",
  loader: { ".html": "copy", ".nm": "text", ".md": "text", ".ini": "text", ".csv": "text" },
  logLevel: "warning",
};

const { positionals, values } = parseArgs({ allowPositionals: true, options: { port: { type: "string" } } });
await esbuild.build(options);
writeManual(`${here}../docs`, `${here}dist/manual`);
if (positionals[0] === "serve") {
  const server = await esbuild.context({ logLevel: "warning" });
  const address = { host: "127.0.0.1", ...(values.port && { port: Number(values.port) }) };
  const { port } = await server.serve({ ...address, servedir: `${here}dist` }).catch((error) => {
    console.error(`Cannot serve the playground: ${error.message}`);
    process.exit(1);
  });
  console.log(`The playground is at http://127.0.0.1:${port}/ (Ctrl+C ends it)`);
} else console.log(`Built ${here}dist`);
