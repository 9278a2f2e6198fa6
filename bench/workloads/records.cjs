function area(named) {
  const { size, pad, scale } = { scale: 1, pad: 0, ...named };
  return (size[0] + pad) * (size[1] + pad) * scale;
}
let total = 0;
for (let i = 0; i < 500000; i++) total = (total + area({ size: [i % 100, i % 7], pad: i % 3 })) % 1000003;
console.log(`${total}`);
