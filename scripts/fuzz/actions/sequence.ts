import { Random } from "../programs/random.ts";
import { randomSettings } from "./settings.ts";
import { marking, preferences, type Step, themes } from "./steps.ts";
import { documentText } from "./texts.ts";

export const STEPS_PER_SEQUENCE = 30;
/** NEdit reads its settings only when it starts, so neighbouring seeds share theirs, and one start. */
export const SEEDS_PER_SETTINGS = 5;

export interface Sequence {
  /** Lines of `nedit.rc`. */
  readonly settings: readonly string[];
  readonly input: string;
  /** Lines of macro code: a few that set the scene, and then the steps. */
  readonly lines: readonly string[];
  /** A macro can see a mark only by going there, which disturbs the editor; so each sequence runs with and without. */
  readonly visitsMarks: boolean;
}

/** Ends each state that a macro prints. No generated text holds it. */
export const END_OF_STATE = "\x1e";

const DEFINITIONS = `define at {
    return $1 % ($text_length + 1)
}
define rectangle {
    if ($1 < $2)
        select_rectangle($1, $2, $3, $4)
    else
        select_rectangle($2, $1, $3, $4)
}
define place {
    t_print(" cursor", $cursor, "selection", $selection_start, $selection_end, $selection_left, $selection_right)
}
define state {
    place()
    t_print(" line", $line, "column", $column, "modified", $modified, "ranges")
    for (i = 1; i <= rangeset_info($ranges)["count"]; i++)
        t_print(" " rangeset_range($ranges, i)["start"] "-" rangeset_range($ranges, i)["end"])
    if ($1) {
        mark("9")
        goto_mark("a")
        place()
        goto_mark("b")
        place()
        goto_mark("9")
    }
    t_print(" text " get_range(0, $text_length) "\\036")
}
$ranges = rangeset_create()
replace_all("no such text", "")
`;

/** An empty match on a rectangle without width makes NEdit use positions that it never set. */
const DROP_EMPTY_SELECTION = "if ($selection_start == -1) deselect_all()\n";

export function generate(seed: number): Sequence {
  const random = new Random(seed);
  const all = Object.values(themes);
  const favoured = [themes.placing, ...random.several(2, 4, () => random.pick(all))] as Step[][];
  const scene = [
    ...preferences.filter(() => random.chance(0.4)).map((step) => step(random)),
    ...random.several(0, 4, () => random.pick(themes.ranges as Step[])(random)),
    ...["a", "b"].flatMap((label) => [random.pick(themes.placing as Step[])(random), marking(`"${label}"`)]),
  ];
  const chosen = Array.from({ length: STEPS_PER_SEQUENCE }, () => random.pick(random.chance(0.8) ? favoured : all));
  const steps = chosen.map((theme, index) => {
    const startsSearching = theme === themes.finding && chosen[index - 1] !== theme;
    return (startsSearching ? DROP_EMPTY_SELECTION : "") + random.pick(theme)(random);
  });
  const settings = randomSettings(new Random(-1 - Math.floor(seed / SEEDS_PER_SETTINGS)));
  return { settings, input: documentText(random), lines: [...scene, ...steps], visitsMarks: false };
}

/** A macro that prints the state of the editor after each line. */
export function macroOf({ lines, visitsMarks }: Sequence): string {
  const steps = lines.map((line) => `${line}\nstate(${Number(visitsMarks)})\n`).join("");
  // The clipboard is slow in NEdit.
  return DEFINITIONS + (/paste|to_string/.test(steps) ? 'string_to_clipboard("clip")\n' : "") + steps;
}
