// Asks one editor about the given conformance cases, or all of them, and records where it differs.
import { resolve } from "node:path";
import { EDITOR_NAMES } from "../../src/editor/editor-names.ts";
import { expectedIn, isSame, outcomeInEditor } from "./as-editor.ts";
import { readRecorded, writeRecorded } from "./recorded.ts";
import { isStock, readCases } from "./suite.ts";

const [name, ...given] = process.argv.slice(2);
const editor = EDITOR_NAMES.find((each) => each === name);
if (editor === undefined) throw new Error(`name one of ${EDITOR_NAMES.join(", ")}, and then perhaps some cases`);
const paths = given.map((path) => resolve(process.env.INIT_CWD ?? "", path));
const recorded = paths.length > 0 ? readRecorded(editor) : {};
// NEdit's own results are those of the stock cases.
const cases = readCases(paths.length > 0 ? paths : undefined).filter((each) => editor !== "nedit" || !isStock(each));
await Promise.all(
  cases.map(async (each) => {
    const outcome = await outcomeInEditor(each, editor);
    if (isSame(outcome, expectedIn(each, each.expected))) delete recorded[each.name];
    else recorded[each.name] = outcome;
  }),
);
writeRecorded(editor, recorded);
console.log(`${editor} has ${Object.keys(recorded).length} results of its own.`);
