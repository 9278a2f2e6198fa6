const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const counts = new Map();
for (const [match] of text.matchAll(/\b\w+\b/g)) {
  const word = match.toLowerCase();
  counts.set(word, (counts.get(word) ?? 0) + 1);
}
const winner = [...counts.keys()].sort().reduce((best, word) => (counts.get(word) > counts.get(best) ? word : best));
console.log(`${counts.size} ${winner} ${counts.get(winner)}`);
