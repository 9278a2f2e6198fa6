const NAMES = `
backward-character backward-paragraph backward-word beginning-of-file beginning-of-line beginning-of-selection
close-pane control-code-dialog copy-clipboard copy-primary copy-to copy-to-or-end-drag cut-clipboard cut-primary
delete-next-character delete-next-word delete-previous-character delete-previous-word delete-selection
delete-to-end-of-line delete-to-start-of-line deselect-all end-of-file end-of-line end-of-selection execute-command
execute-command-dialog execute-command-line extend-adjust extend-end extend-start fill-paragraph filter-selection
filter-selection-dialog find-again find-definition find-dialog find-selection forward-character forward-paragraph
forward-word goto-line-number goto-line-number-dialog goto-mark goto-mark-dialog goto-selected grab-focus
include-file include-file-dialog insert-string key-select load-macro-file load-macro-file-dialog load-tags-file
load-tags-file-dialog macro-menu-command mark-dialog move-destination move-to move-to-or-end-drag newline-and-indent
newline-no-indent next-page open-dialog open-selected page-left page-right paste-clipboard previous-page
print-selection process-bdrag process-cancel process-down process-home process-return process-shift-down
process-shift-up process-tab process-up replace-again replace-all replace-dialog replace-in-selection
revert-to-saved save-as save-as-dialog scroll-down scroll-to-line scroll-up secondary-adjust
secondary-or-drag-adjust secondary-or-drag-start secondary-start select-all self-insert shell-menu-command
shift-left shift-left-by-tab shift-right shift-right-by-tab split-pane toggle-overstrike
`;

let names: ReadonlySet<string> | undefined;

/** The old spellings of actions. They alone are read as one name; any other hyphen subtracts. */
export function hyphenatedNames(): ReadonlySet<string> {
  names ??= new Set(NAMES.trim().split(/\s/));
  return names;
}
