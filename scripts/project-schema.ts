// Writes the JSON Schema of nmac.yaml, which editors use for completion and checks.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { toJsonSchema } from "@valibot/to-json-schema";
import { PROJECT_SCHEMA } from "../src/core/project/schema.ts";

export const SCHEMA_FILE = fileURLToPath(new URL("../schema/nmac.schema.json", import.meta.url));

export function projectJsonSchema(): object {
  return { title: "nmac.yaml", ...toJsonSchema(PROJECT_SCHEMA) };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(projectJsonSchema(), undefined, 2)}\n`);
