---
name: Mine
command: |
  beep()
---
name: tables>Number Lines
shortcut: Ctrl+Alt+N
command: |
  # nmac install 1: tables d931852d Ctrl+Alt+N
  # Built by nmac. Edit the source, not this file.
  nmac_1 = $empty_array
  nmac_1["separator"] = ". "
  $nmac_named["number_lines"] = nmac_1
  number_lines()
