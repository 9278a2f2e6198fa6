BEGIN { FS = "[^A-Za-z0-9_]+" }
{ for (i = 1; i <= NF; i++) if ($i != "") counts[tolower($i)]++ }
END {
    for (word in counts) {
        distinct++
        if (counts[word] > best || (counts[word] == best && word < winner)) { best = counts[word]; winner = word }
    }
    print distinct, winner, best
}
