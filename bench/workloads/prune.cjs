const text = require("node:fs").readFileSync(process.argv[2], "latin1");
let count = 0;
const pruned = text.replace(/\bka[a-zA-Z]* /g, () => {
  count++;
  return "";
});
console.log(`${count} ${pruned.length}`);
