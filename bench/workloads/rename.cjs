const text = require("node:fs").readFileSync(process.argv[2], "latin1");
let count = 0;
const renamed = text.replace(/\b[a-zA-Z]+ta\b/g, (word) => {
  count++;
  return word.toUpperCase();
});
console.log(`${count} ${renamed.length}`);
