const text = require("node:fs").readFileSync(process.argv[2], "latin1");
const groups = new Map();
for (const line of text.slice(0, -1).split("\n")) {
  const fields = line.split(" ");
  let group = groups.get(fields[0]);
  if (group === undefined) {
    group = { count: 0, sum: 0 };
    groups.set(fields[0], group);
  }
  group.count++;
  group.sum += Number(fields[fields.length - 1]);
}
let most = 0;
for (const { count, sum } of groups.values()) most = Math.max(most, count * 1000 + Math.trunc(sum / count));
console.log(`${groups.size} ${most}`);
