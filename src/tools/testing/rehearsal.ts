// Before a test goes to a real editor, it runs here once. That shows what no macro in the editor could find out.
import type { Routine } from "../../builtins/declare/builtin.ts";
import type { Context } from "../../builtins/declare/context.ts";
import { isQuestion } from "../../builtins/host/answers.ts";
import type { Dialog } from "../../builtins/host/host.ts";
import { builtins } from "../../builtins/table.ts";
import type { CallArguments } from "../../engine/machine.ts";
import { SUBSCRIPT_SEPARATOR } from "../../runtime/keys.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import type { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";

const DIALOGS = ["dialog", "string_dialog", "list_dialog", "filename_dialog"];
/** The editor must load them all as a table. */
const MOST_ARRAYS = 20_000;

export interface Answer {
  readonly result: Value;
  readonly button: Value;
}

export class Rehearsal {
  /** The files that were run outright, in order. */
  readonly runs: { readonly source: Source; readonly args: CallArguments }[] = [];
  /** The file that each argument of `load_macro_file` led to. */
  readonly loads = new Map<string, Source>();
  /** What each dialog that asked a question gave. */
  readonly answers: Answer[] = [];
  /** Where the expected values hold arrays: the number of the `assert_equal`, and then the keys. */
  readonly arrays: Bytes[] = [];
  /** Why the test cannot run in an editor. */
  obstacle: string | undefined;
  private comparisons = 0;
  private asked: "nothing" | "expected" | "question" = "nothing";

  /** The routines of a test as they are here: assertions never fail, since the editor is the judge. */
  watch(own: readonly Routine[]): Routine[] {
    const dialogs = DIALOGS.map((name) => this.recording(builtins.get(name) as Routine));
    const changed: Readonly<Record<string, (context: Context, ...args: Value[]) => void>> = {
      assert: () => {},
      assert_equal: (_, __, expected) => this.noteArrays(String(++this.comparisons), expected),
      expect_error: () => {
        this.obstacle = "it expects an error, which an editor shows only in a dialog";
      },
    };
    return [
      ...dialogs,
      ...own.map((routine) => ({ ...routine, run: changed[routine.name] ?? routine.run }) as Routine),
    ];
  }

  noteDialog(dialog: Dialog): void {
    if (!isQuestion(dialog)) return;
    if (this.asked === "nothing")
      this.obstacle = `an action asks ${JSON.stringify(dialog.message)}, and nobody could answer`;
    else this.asked = "question";
  }

  private recording(routine: Routine): Routine {
    const rehearsal = this;
    const original = routine.steps as (context: Context, ...args: Value[]) => Steps<Value>;
    return {
      ...routine,
      run: undefined,
      *steps(context: Context, ...args: Value[]) {
        rehearsal.asked = "expected";
        const result = yield* original(context, ...args);
        const button =
          context.results[routine.name === "list_dialog" ? "listDialogButton" : "stringDialogButton"].value;
        if (rehearsal.asked !== "expected") rehearsal.answers.push({ result, button: button ?? 0 });
        rehearsal.asked = "nothing";
        return result;
      },
    };
  }

  private noteArrays(path: Bytes, value: Value | undefined): void {
    if (typeof value !== "object") return;
    if (this.arrays.push(path) > MOST_ARRAYS) this.obstacle = `it compares more than ${MOST_ARRAYS} arrays`;
    else for (const [key, element] of value.entries()) this.noteArrays(path + SUBSCRIPT_SEPARATOR + key, element);
  }
}
