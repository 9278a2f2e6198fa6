function tag(content, { name = "td", style = "", indent = "" }) {
  const attribute = style === "" ? "" : ` class="${style}"`;
  return `${indent}<${name}${attribute}>${content}</${name}>`;
}
let size = 0;
for (let table = 0; table < 200; table++) {
  let html = "";
  for (let i = 0; i < 1000; i++) {
    const cells = tag(i, { style: i % 2 ? "odd" : "" }) + tag(table, { name: "th" });
    html += `${tag(cells, { name: "tr", indent: "  " })}\n`;
  }
  size += html.indexOf("999<");
}
console.log(`${size}`);
