// Writes the manual as pages beside the playground, so that its link works wherever the page is served.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { marked } from "marked";

const STYLE = `:root { color-scheme: light dark }
body { max-width: 52em; margin: 2em auto; padding: 0 1em; font: 16px / 1.5 system-ui, sans-serif }
pre { padding: 0.7em; overflow: auto; background: #8882 }
table { border-collapse: collapse }
td, th { padding: 0.3em 0.6em; border: 1px solid #8886; text-align: left }
img { max-width: 100% }`;

const anchorOf = (heading) =>
  heading
    .replace(/<[^>]*>|&\w+;|[^\w -]/g, "")
    .replaceAll(" ", "-")
    .toLowerCase();

export function writeManual(docs, folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(docs)) {
    if (!name.endsWith(".md")) {
      copyFileSync(`${docs}/${name}`, `${folder}/${name}`);
      continue;
    }
    const text = readFileSync(`${docs}/${name}`, "utf8");
    const body = marked(text)
      .replace(/(href="[\w-]+)\.md/g, "$1.html")
      .replace(/<(h\d)>(.*?)<\/h/g, (_, tag, title) => `<${tag} id="${anchorOf(title)}">${title}</h`);
    const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">`;
    const page = `<!doctype html><html lang="en">${head}<title>${text.match(/# (.*)/)[1]}</title><style>${STYLE}</style>${body}`;
    writeFileSync(`${folder}/${name.replace(/md$/, "html")}`, page);
  }
}
