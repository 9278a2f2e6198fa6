const text = require("node:fs").readFileSync(process.argv[2], "latin1");
let words = 0;
let longest = 0;
let lineStart = 0;
let inWord = false;
for (let at = 0; at < text.length; at++) {
  const character = text[at];
  if (character === "\n") {
    longest = Math.max(longest, at - lineStart);
    lineStart = at + 1;
  }
  if (character === " " || character === "\n") inWord = false;
  else if (!inWord) {
    inWord = true;
    words++;
  }
}
console.log(`${words} ${longest}`);
