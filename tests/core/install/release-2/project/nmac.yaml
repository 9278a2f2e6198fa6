name: tables
main: src/main.nm
editors: [nedit, xnedit, nedit-ng]
menu:
  - name: tables>Number Lines
    run: number_lines(.separator = ". ")
    key: Ctrl+Alt+N
