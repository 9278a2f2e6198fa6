---
name: Mine
command: |
  beep()
---
name: Tables>A&&B
shortcut: Ctrl+Alt+.
input: selection
command: |
  # nmac install 1: tables 283cdfd6 Ctrl+Alt+period
  beep()
