const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const rows = text
  .slice(0, -1)
  .split("\n")
  .map((line) => line.split(" "));
const widths = [];
for (const row of rows)
  for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
const aligned = rows.map((row) => `${row.map((cell, column) => cell.padEnd(widths[column] + 1)).join("")}\n`).join("");
console.log(`${aligned.length} ${aligned.slice(0, 60)}`);
