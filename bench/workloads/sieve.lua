local limit, prime, count = 2000000, {}, 0
for i = 1, limit do prime[i] = true end
for i = 2, limit do
  if prime[i] then
    count = count + 1
    for j = i + i, limit, i do prime[j] = false end
  end
end
print(count)
