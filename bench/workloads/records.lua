local function area(named)
  local options = { scale = 1, pad = 0 }
  for name, value in pairs(named) do options[name] = value end
  return (options.size[1] + options.pad) * (options.size[2] + options.pad) * options.scale
end
local total = 0
for i = 0, 499999 do total = (total + area({ size = { i % 100, i % 7 }, pad = i % 3 })) % 1000003 end
print(total)
