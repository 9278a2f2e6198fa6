// Random macros for the three editors, with UTF-8 among their texts.
import type { Routine } from "../../../src/builtins/declare/builtin.ts";
import { type Parameter, parameterAt } from "../../../src/builtins/declare/parameters.ts";
import { builtins } from "../../../src/builtins/table.ts";
import { toBytes } from "../../../src/text/bytes.ts";
import type { Sample } from "../../conformance/as-editor.ts";
import { generate, macroOf } from "../actions/sequence.ts";
import { generateProgram } from "../programs/program.ts";
import { Random } from "../programs/random.ts";
import { randomSample } from "../regex/samples.ts";

const WIDE = ["é", "É", "€"].map(toBytes);
const STEPS = 8;

/** Bytes outside ASCII stand as they are, since NEdit-ng reads their escapes as characters. */
function quoted(text: string): string {
  return `"${text.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}

/** The generators' own bytes outside ASCII become whole characters. */
function asUtf8(text: string): string {
  return text.replace(/\xc3[\x89\xa9]|\xe2\x82\xac|[\x80-\xff]/g, (found) => (found.length > 1 ? found : toBytes("ü")));
}

function program(seed: number): Sample {
  const macro = asUtf8(generateProgram(seed));
  return { macro: seed % 2 ? macro.replaceAll('"t"', quoted(toBytes("té"))) : macro, input: "", files: {} };
}

function pattern(seed: number): Sample {
  const random = new Random(seed);
  const sample = randomSample(random, seed % 2 ? WIDE : []);
  const [wanted, type, replacement] = [sample.pattern, sample.type, sample.replacement].map(asUtf8).map(quoted);
  const lines = sample.texts.map(asUtf8).map((text) => {
    const ways = [random.pick(["forward", "backward"]), random.pick(["wrap", "nowrap", "nowrap"])].map(quoted);
    return random.pick([
      `t_print(search_string(${quoted(text)}, ${wanted}, 0, ${type}), $search_end)`,
      `t_print(search_string(${quoted(text)}, ${wanted}, ${random.between(0, text.length)}, ${type}, ${ways}), $search_end)`,
      `t_print(replace_in_string(${quoted(text)}, ${wanted}, ${replacement}, ${type}))`,
      `pieces = split(${quoted(text)}, ${wanted}, ${type})\nfor (i = 0; i < pieces[]; i++) t_print("<" pieces[i] ">")`,
    ]);
  });
  return { macro: lines.map((line) => `${line}\nt_print("|")\n`).join(""), input: "", files: {} };
}

function actions(seed: number): Sample {
  const sequence = generate(seed);
  const widened = (text: string) => (seed % 2 ? text.replaceAll("wind", toBytes("été")) : text);
  const lines = sequence.lines.slice(0, STEPS - 30).filter((line) => seed % 4 < 1 || !line.startsWith("rangeset"));
  const macro = macroOf({ ...sequence, lines }).replaceAll("\\351", toBytes("ü"));
  return { macro: widened(macro), input: widened(asUtf8(sequence.input)), files: {} };
}

/** Those that would wait for a user, end the editor or leave the scratch folder are asked in conformance cases. */
const UNASKED =
  /dialog|^(exit|close|new|open|print|save|revert|include_file|load_|unload_|detach|move_document|focus_)/;
const ROUTINES = [...new Set(builtins.values())].filter(
  (each): each is Routine =>
    "parameters" in each &&
    each.support !== "refused" &&
    !each.effects?.includes("outside") &&
    !UNASKED.test(each.name),
);

function argumentFor(parameter: Parameter | undefined, random: Random): string {
  if (parameter?.words && random.chance(0.8)) return quoted(random.pick(parameter.words));
  if (parameter?.type === "integer" && random.chance(0.85)) return `${random.pick([0, 1, 1, 2, 3, 7, -1, 99])}`;
  return random.pick([
    "0",
    "1",
    "2",
    '"a"',
    '"a"',
    '""',
    '"-3"',
    '" 2"',
    '"on"',
    '"nobell"',
    '"extend"',
    quoted(WIDE[0] ?? ""),
  ]);
}

/** Each routine in turn, with the right number of arguments or nearly so. */
function call(seed: number): Sample {
  const random = new Random(seed);
  const { name, parameters, returns } = ROUTINES[seed % ROUTINES.length] as Routine;
  const least = parameters.filter(({ presence }) => presence === "required").length;
  const count = random.chance(0.8)
    ? random.between(least, parameters.length)
    : random.between(0, parameters.length + 1);
  const code = `${name}(${Array.from({ length: count }, (_, at) => argumentFor(parameterAt(parameters, at), random))})`;
  const shown =
    returns === undefined ? code : returns === "array" ? `for (k in ${code}) t_print(k)` : `t_print(${code})`;
  const macro = `rangeset_create()\nset_cursor_pos(5)\n${shown}\nt_print("|", $cursor, $selection_start, $selection_end)\n`;
  return { macro, input: "a b (a)\n\ta line\nend\n", files: {} };
}

export const KINDS = { programs: program, patterns: pattern, actions, calls: call };
