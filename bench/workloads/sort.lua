local lines = {}
for line in io.lines(arg[1]) do lines[#lines + 1] = line end
table.sort(lines)
local sorted = table.concat(lines, "\n") .. "\n"
print(#sorted .. " " .. sorted:sub(1, 60))
