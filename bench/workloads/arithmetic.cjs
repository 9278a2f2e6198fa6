let steps = 0;
for (let start = 1; start < 100000; start++) {
  let n = start;
  while (n !== 1) {
    n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    steps++;
  }
}
console.log(`${steps}`);
