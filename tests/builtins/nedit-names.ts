/** Every built-in name of NEdit 5.7, by kind. */
export const NEDIT_NAMES = {
  function: `
    append_file beep calltip clipboard_to_string dialog filename_dialog focus_window get_character get_pattern_at_pos
    get_pattern_by_name get_range get_selection get_style_at_pos get_style_by_name getenv kill_calltip length
    list_dialog max min rangeset_add rangeset_create rangeset_destroy rangeset_get_by_name rangeset_includes
    rangeset_info rangeset_invert rangeset_range rangeset_set_color rangeset_set_mode rangeset_set_name
    rangeset_subtract read_file replace_in_string replace_range replace_selection replace_substring search
    search_string select select_rectangle set_cursor_pos shell_command split string_compare string_dialog
    string_to_clipboard substring t_print tolower toupper valid_number write_file`,
  variable: `
    $VERSION $active_pane $auto_indent $calltip_ID $column $cursor $display_width $em_tab_dist $empty_array
    $file_format $file_name $file_path $font_name $font_name_bold $font_name_bold_italic $font_name_italic
    $highlight_syntax $incremental_backup $incremental_search_line $language_mode $line $locked $make_backup_copy
    $match_syntax_based $max_font_width $min_font_width $modified $n_display_lines $n_panes $overtype_mode
    $rangeset_list $read_only $selection_end $selection_left $selection_right $selection_start $server_name
    $show_line_numbers $show_matching $statistics_line $sub_sep $tab_dist $text_length $top_line $use_tabs
    $wrap_margin $wrap_text`,
  result: `
    $list_dialog_button $read_status $search_end $shell_cmd_status $string_dialog_button`,
  action: `
    backward_character backward_paragraph backward_word beginning_of_file beginning_of_line beginning_of_selection
    bg_menu_command close close_pane control_code_dialog copy_clipboard copy_primary copy_to copy_to_or_end_drag
    cut_clipboard cut_primary delete delete_next_character delete_next_word delete_previous_character
    delete_previous_word delete_selection delete_to_end_of_line delete_to_start_of_line deselect_all detach_document
    detach_document_dialog end_drag end_of_file end_of_line end_of_selection exchange execute_command
    execute_command_dialog execute_command_line exit extend_adjust extend_end extend_start fill_paragraph
    filter_selection filter_selection_dialog find find_again find_definition find_dialog find_incremental
    find_selection focusIn focusOut focus_pane forward_character forward_paragraph forward_word goto_line_number
    goto_line_number_dialog goto_mark goto_mark_dialog goto_matching goto_selected grab_focus include_file
    include_file_dialog insert_string key_select last_document load_macro_file load_macro_file_dialog load_tags_file
    load_tags_file_dialog load_tips_file load_tips_file_dialog lowercase macro_menu_command mark mark_dialog match
    mouse_pan move_destination move_document_dialog move_to move_to_or_end_drag new new_opposite new_tab newline
    newline_and_indent newline_no_indent next_document next_page open open_dialog open_selected page_left page_right
    paste_clipboard post_tab_context_menu post_window_bg_menu previous_document previous_page print print_selection
    process_bdrag process_cancel process_down process_home process_return process_shift_down process_shift_up
    process_tab process_up raise_window redo repeat_dialog repeat_macro replace replace_again replace_all
    replace_dialog replace_find replace_find_again replace_find_same replace_in_selection revert_to_saved
    revert_to_saved_dialog save save_as save_as_dialog scroll_down scroll_left scroll_right scroll_to_line scroll_up
    secondary_adjust secondary_or_drag_adjust secondary_or_drag_start secondary_start select_all select_to_matching
    self_insert set_auto_indent set_em_tab_dist set_fonts set_highlight_syntax set_incremental_backup
    set_incremental_search_line set_language_mode set_locked set_make_backup_copy set_match_syntax_based
    set_overtype_mode set_show_line_numbers set_show_matching set_statistics_line set_tab_dist set_use_tabs
    set_wrap_margin set_wrap_text shell_menu_command shift_left shift_left_by_tab shift_right shift_right_by_tab
    show_tip split_pane start_incremental_find toggle_overstrike undo unload_tags_file unload_tips_file uppercase`,
  alias: `
    backward-character backward-paragraph backward-word beginning-of-file beginning-of-line beginning-of-selection
    close-pane control-code-dialog copy-clipboard copy-primary copy-to copy-to-or-end-drag cut-clipboard cut-primary
    delete-next-character delete-next-word delete-previous-character delete-previous-word delete-selection
    delete-to-end-of-line delete-to-start-of-line deselect-all end-of-file end-of-line end-of-selection
    execute-command execute-command-dialog execute-command-line extend-adjust extend-end extend-start fill-paragraph
    filter-selection filter-selection-dialog find-again find-definition find-dialog find-selection forward-character
    forward-paragraph forward-word goto-line-number goto-line-number-dialog goto-mark goto-mark-dialog goto-selected
    grab-focus include-file include-file-dialog insert-string key-select load-macro-file load-macro-file-dialog
    load-tags-file load-tags-file-dialog macro-menu-command mark-dialog move-destination move-to move-to-or-end-drag
    newline-and-indent newline-no-indent next-page open-dialog open-selected page-left page-right paste-clipboard
    previous-page print-selection process-bdrag process-cancel process-down process-home process-return
    process-shift-down process-shift-up process-tab process-up replace-again replace-all replace-dialog
    replace-in-selection revert-to-saved save-as save-as-dialog scroll-down scroll-to-line scroll-up secondary-adjust
    secondary-or-drag-adjust secondary-or-drag-start secondary-start select-all self-insert shell-menu-command
    shift-left shift-left-by-tab shift-right shift-right-by-tab split-pane toggle-overstrike`,
};
