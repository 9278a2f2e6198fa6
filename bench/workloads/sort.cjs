const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const sorted = `${text.slice(0, -1).split("\n").sort().join("\n")}\n`;
console.log(`${sorted.length} ${sorted.slice(0, 60)}`);
