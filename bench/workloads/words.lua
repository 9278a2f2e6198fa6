local counts, distinct, best, winner = {}, 0, 0
for match in io.open(arg[1]):read("a"):gmatch("[%w_]+") do
  local word = match:lower()
  counts[word] = (counts[word] or 0) + 1
end
for word, count in pairs(counts) do
  distinct = distinct + 1
  if count > best or (count == best and word < winner) then best, winner = count, word end
end
print(distinct .. " " .. winner .. " " .. best)
