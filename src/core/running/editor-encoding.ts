import type { EditorName } from "../../editor/editor-names.ts";
/** How an editor reads documents, unless the user says otherwise. Only XNEdit knows of characters. */
export function encodingAs(editor: EditorName | undefined, given: string | undefined): string | undefined {
  return given ?? (editor === undefined || editor === "xnedit" ? undefined : "bytes");
}
