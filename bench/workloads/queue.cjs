const size = 700;
const queue = [{ x: 0, y: 0, steps: 0 }];
const seen = new Set(["0,0"]);
const moves = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
let farthest = 0;
for (let head = 0; head < queue.length; head++) {
  const cell = queue[head];
  queue[head] = undefined;
  farthest = Math.max(farthest, cell.steps);
  for (const move of moves) {
    const x = cell.x + move[0];
    const y = cell.y + move[1];
    if (x < 0 || y < 0 || x >= size || y >= size || (x * 7 + y * 13) % 11 === 5) continue;
    const key = `${x},${y}`;
    if (!seen.has(key)) {
      seen.add(key);
      queue.push({ x, y, steps: cell.steps + 1 });
    }
  }
}
console.log(`${queue.length} ${farthest}`);
