const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const rows = [];
for (const line of text.split("\n")) {
  const parts = line.trim().split(/[ \t\r\n]+/);
  if (parts.length > 1 && !parts[0].startsWith("a"))
    rows.push(parts[1].padEnd(12) + ` ${parts.toReversed().join(",")} `.trim());
}
const sorted = [...new Set(rows.toSorted())];
console.log(sorted.length, sorted.join("\n").length, sorted[sorted.length >> 1]);
