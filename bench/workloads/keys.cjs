const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const lines = text.split("\n").slice(0, -1);
const edited = lines.map((line) => `${line.replace(/^\w+/, '"$&"')};\n`).join("");
console.log(`${lines.length + 1} ${edited.length} ${edited.slice(0, 80)}`);
