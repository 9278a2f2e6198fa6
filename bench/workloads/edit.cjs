const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const lines = text.split("\n").slice(0, -1);
const numbered = lines.map((line, index) => `${index + 1}: ${line}\n`).join("");
console.log(`${lines.length} ${numbered.length}`);
