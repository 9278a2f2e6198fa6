// How built code passes named arguments; see docs/built-code.md. Files from every release meet in one editor, where the
// last definition of a helper serves them all. So these names, and what each helper does, must never change.

/** Named arguments on their way, under the name of the function that is about to be called. */
export const PENDING = "$nmac_named";
/** The names of actions that a built file has replaced with a function. */
export const REPLACED = "$nmac_replaced";
/** The local in which a function keeps the named arguments that it received. */
export const NAMES = "nmac_names";
/** In code that is built for debugging: the file and line of the statement that started last. */
export const LINE = "$nmac_line";
export const TEMPORARY_PREFIX = "nmac_";
export const PART_PREFIX = "nmac_part_";

/** Heads the code that supports a built file. A file that has it is not built again. */
export const MARKER = "# Built by nmac. Edit the source, not this file.";

/** Drops names that were sent to a function that did not take them. */
export const FORGET_PENDING = `${PENDING} = $empty_array`;

/** Stack slots that must be free for a call with names: room for the arguments and locals of the callee. */
const HEADROOM = 48;

/** NEdit and XNEdit have this `$VERSION`. NEdit-ng's is larger, and it shares arrays instead of copying them. */
export const LAST_COPYING_VERSION = 5007;

/** `for … of` takes the keys below this for numbers. Adding it gives them all ten digits, so that they sort as text. */
export const PLAIN_NUMBERS = 1_000_000_000;

export const HELPERS = {
  nmac_pass: `# Sends the named arguments $2 to the next call of the function $1.
define nmac_pass {
    # If the stack is nearly full, this fails before any names can be left behind.
    nmac_1[${Array(HEADROOM).fill('""').join(",")}] = 0
    ${PENDING}[$1] = $2
}`,
  nmac_receive: `# Takes the named arguments that were sent to the function $1.
define nmac_receive {
    ${PENDING}[""] = 0
    if (!($1 in ${PENDING}))
        return $empty_array
    nmac_1 = ${PENDING}[$1]
    delete ${PENDING}[$1]
    return nmac_1
}`,
  nmac_argument: `# The argument $3, among the positional ones $1 or the named ones $2.
define nmac_argument {
    if ($3 in $1)
        return $1[$3]
    for (nmac_1 in $1)
        if ($3 == nmac_1 + 0)
            return $1[nmac_1]
    return $2[$3]
}`,
  nmac_copy: `# The value $1 as it is now, whatever happens to its array later.
define nmac_copy {
    nmac_1 = $1
    return nmac_1
}`,
  nmac_positional: `# The positional arguments $1 under 1, 2 and so on. NEdit-ng counts them from 0.
define nmac_positional {
    if (!(0 in $1))
        return $1
    for (nmac_1 = 0; nmac_1 < $1[]; nmac_1++)
        nmac_2[nmac_1 + 1] = $1[nmac_1]
    return nmac_2
}`,
  nmac_own: `# The array $1, for a variable of its own. NEdit-ng would not copy it.
define nmac_own {
    if ($VERSION > ${LAST_COPYING_VERSION})
        return $1 + $empty_array
    return $1
}`,
  nmac_check: `# Fails unless the function $1, with the parameters $2, takes $3 arguments and the names $4.
define nmac_check {
    nmac_1 = split($2, ", ")
    nmac_2 = $empty_array
    nmac_3 = 0
    for (nmac_4 = 0; $2 != "" && nmac_4 < nmac_1[]; nmac_4++) {
        nmac_5 = replace_in_string(nmac_1[nmac_4], "[.?]", "", "regex", "copy")
        if (nmac_5 == "")
            return
        if (substring(nmac_1[nmac_4], 0, 1) == ".") {
            nmac_2[nmac_5] = 1
            nmac_6 = nmac_5 in $4
        } else
            nmac_6 = ++nmac_3 <= $3
        if (!nmac_6 && substring(nmac_1[nmac_4], -1) != "?")
            return $empty_array[$1 " needs the argument " nmac_1[nmac_4]]
    }
    if ($3 > 0 && nmac_3 == 0)
        return $empty_array[$1 " takes no arguments"]
    if ($3 > nmac_3)
        return $empty_array[$1 " takes at most " nmac_3 substring(" arguments", 0, 9 + (nmac_3 > 1))]
    for (nmac_5 in $4 - nmac_2)
        return $empty_array[$1 " has no argument ." substring(nmac_5, 0, 60)]
}`,
  nmac_spread: `# The elements of $1 whose keys are names.
define nmac_spread {
    nmac_1 = $empty_array
    for (nmac_2 in $1)
        if (!valid_number(nmac_2))
            nmac_1[nmac_2] = $1[nmac_2]
    return nmac_1
}`,
  nmac_order: `# The keys of $1, stored so that a loop meets plain numbers first, in ascending order.
define nmac_order {
    nmac_1 = $empty_array
    for (nmac_2 in $1)
        if (valid_number(nmac_2) && ((nmac_2 + 0) "") == nmac_2 && nmac_2 >= 0 && nmac_2 < ${PLAIN_NUMBERS})
            nmac_1[nmac_2 + ${PLAIN_NUMBERS}] = nmac_2
        else
            nmac_1["x" nmac_2] = nmac_2
    return nmac_1
}`,
  nmac_values: `# The values of $1 as a list, in the order of nmac_order.
define nmac_values {
    nmac_1 = 0
    while (nmac_1 in $1)
        nmac_1++
    if (nmac_1 == $1[])
        return $1 + $empty_array
    nmac_2 = nmac_order($1)
    nmac_3 = $empty_array
    for (nmac_1 in nmac_2)
        nmac_3[nmac_3[]] = $1[nmac_2[nmac_1]]
    return nmac_3
}`,
  nmac_choose: `# Keeps the value $1 for nmac_chosen.
define nmac_choose {
    $nmac_choice = $1
    return 1
}`,
  nmac_chosen: `# The value that nmac_choose was given last.
define nmac_chosen {
    nmac_1 = $nmac_choice
    return nmac_1
}`,
  nmac_at: `# Records that the code has reached the place $1.
define nmac_at {
    ${LINE} = $1
    return 1
}`,
  nmac_leave: `# Records the place $2 of a function's caller, and gives the function's result $1.
define nmac_leave {
    nmac_at($2)
    return $1
}`,
} as const;

/** Unlike the helpers, this one is for the user to call. */
export const WHERE = "nmac_where";
export const WHERE_DEFINITION = `# The file and line that were reached last, such as before an error.
define ${WHERE} {
    return ${LINE}
}`;

export type Helper = keyof typeof HELPERS;

const SHARED_NAME = new RegExp(
  `^(\\$nmac_(named|replaced|choice|line)|${Object.keys(HELPERS).join("|")}|nmac_(next_file|part_[0-9a-f]{12}))_*$`,
);
const LOCAL_NAME = /^nmac_(names|\d+)_*$/;

/** Whether a name in a source would meet one that any built file may define. */
export function isSharedName(name: string): boolean {
  return SHARED_NAME.test(name);
}

/** The name that built code has for a name of the source. Ours get a `_`, as do those that already have some. */
export function escapeName(name: string): string {
  return SHARED_NAME.test(name) || LOCAL_NAME.test(name) ? `${name}_` : name;
}

export function isTemporary(name: string): boolean {
  return /^nmac_\d+$/.test(name);
}

function hashOf(text: string): string {
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    high = Math.imul(high ^ text.charCodeAt(at), 0x01000193);
    low = Math.imul(low ^ (low >>> 15) ^ text.charCodeAt(at), 0x85ebca6b);
  }
  return [high, low].map((half) => (half >>> 8).toString(16).padStart(6, "0")).join("");
}

/** Named after its text, a part can meet one of another file only if both are the same. */
export function partName(body: string): string {
  return PART_PREFIX + hashOf(body);
}

/** A function of the standard library is named after its own text and that of all that it calls. */
export function stdName(name: string, texts: readonly string[]): string {
  return `nmac_std_${name}_${hashOf(texts.join(""))}`;
}

export function isBuiltStdName(name: string): boolean {
  return /^nmac_std_\w+_[0-9a-f]{12}$/.test(name);
}

/** Only a `define` ends top-level code, so one stands between two files that would otherwise share their locals. */
export const FILE_SEPARATOR = "define nmac_next_file {\n}";
