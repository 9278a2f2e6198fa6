{ words += NF; if (length($0) > longest) longest = length($0) }
END { print words, longest }
