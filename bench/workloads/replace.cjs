let text = require("node:fs").readFileSync(process.argv[2], "latin1");
for (let pass = 0; pass < 4; pass++) {
  text = text.replace(
    /\b([a-zA-Z]+) (\d+)\b/g,
    (_, word, number) => `${number}=${word[0].toUpperCase()}${word.slice(1)}`,
  );
  text = text.replace(/\b(\d+)=([a-zA-Z]+)\b/g, (_, number, word) => `${word.toLowerCase()} ${number}`);
}
console.log(`${text.length} ${text.slice(0, 60)}`);
