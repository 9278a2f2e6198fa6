autocmd BufNewFile,BufRead *.nm,.neditmacro setlocal filetype=nedit-macro
