" NEdit's macro language, with the additions of nedit-macro.
if exists("b:current_syntax")
  finish
endif

syntax case match
syntax iskeyword @,48-57,_,$

" Of two matches that start at one place, the later wins.
syntax match neditMacroCall /\<\a\w*\ze\s*(/
syntax match neditMacroGlobal /\$\w\+/
syntax match neditMacroArgument /\$\%([1-9]\|args\|n_args\)\>/
syntax match neditMacroNumber /\<\d\+\>/
syntax match neditMacroField /\.\a\w*/
syntax match neditMacroOperator /\.\.\./

syntax keyword neditMacroConditional if else
syntax keyword neditMacroRepeat for while
syntax keyword neditMacroStatement break continue return
syntax keyword neditMacroOperator in
syntax keyword neditMacroDefine define nextgroup=neditMacroFunction skipwhite
syntax match neditMacroFunction /\a\w*/ contained

" These are keywords only in their places, and names anywhere else.
syntax match neditMacroStatement /\<delete\>\%(\s*(\)\@!/
syntax match neditMacroRepeat /\<do\>\ze\_s*{/
syntax match neditMacroOperator /\%(\<for\s*(\s*\$\=\w\+\%(\s*,\s*\$\=\w\+\)\=\s\+\)\@200<=of\>/
syntax match neditMacroInclude /^\s*\zsinclude\%(\s\+std\>\|\ze\s*"\)/

syntax region neditMacroString start=/"/ skip=/\\\_./ end=/"/ end=/$/ contains=neditMacroEscape,neditMacroSwallowed
" A string drops the backslash of any other escape, which is a common slip in patterns.
syntax match neditMacroSwallowed /\\./ contained
syntax match neditMacroEscape /\\\%([\\"abefnrtv]\|x\x\x\=\|0\=\o\{1,3}\|$\)/ contained

syntax match neditMacroComment /#.*/ contains=neditMacroTodo,@Spell
syntax keyword neditMacroTodo TODO FIXME XXX contained

highlight default link neditMacroArgument Special
highlight default link neditMacroCall Function
highlight default link neditMacroComment Comment
highlight default link neditMacroConditional Conditional
highlight default link neditMacroDefine Keyword
highlight default link neditMacroEscape SpecialChar
highlight default link neditMacroField Label
highlight default link neditMacroFunction Function
highlight default link neditMacroGlobal Identifier
highlight default link neditMacroInclude Include
highlight default link neditMacroNumber Number
highlight default link neditMacroOperator Operator
highlight default link neditMacroRepeat Repeat
highlight default link neditMacroStatement Statement
highlight default link neditMacroString String
highlight default link neditMacroSwallowed Error
highlight default link neditMacroTodo Todo

let b:current_syntax = "nedit-macro"
