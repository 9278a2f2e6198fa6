/** The editors that run macros, as options and `nmac.yaml` name them. Each name is also that of its executable. */
export const EDITOR_NAMES = ["nedit", "xnedit", "nedit-ng"] as const;

export type EditorName = (typeof EDITOR_NAMES)[number];

/** As a sentence names them. */
export const EDITOR_TITLES: Readonly<Record<EditorName, string>> = {
  nedit: "NEdit",
  xnedit: "XNEdit",
  "nedit-ng": "NEdit-ng",
};

/** Such as "NEdit and XNEdit". */
export function titlesOf(editors: readonly EditorName[]): string {
  return new Intl.ListFormat("en-GB").format(editors.map((editor) => EDITOR_TITLES[editor]));
}
