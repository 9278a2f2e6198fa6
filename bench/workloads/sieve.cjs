const limit = 2000000;
const prime = [];
for (let i = 0; i <= limit; i++) prime[i] = true;
let count = 0;
for (let i = 2; i <= limit; i++) {
  if (!prime[i]) continue;
  count++;
  for (let j = i + i; j <= limit; j += i) prime[j] = false;
}
console.log(`${count}`);
