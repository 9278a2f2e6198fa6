---
name: Mine
command: |
  beep()
