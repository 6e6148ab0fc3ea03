// The least that any tool must do: read and parse every note, and with a second argument render and write it there.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";

const [vault, out] = process.argv.slice(2);
const renderer = out && new (await import("markdown-it")).default();
if (out) mkdirSync(out, { recursive: true });

let links = 0;
const notes = readdirSync(vault, { recursive: true }).filter((path) => path.endsWith(".md"));
for (const [index, path] of notes.entries()) {
  const text = readFileSync(join(vault, path), "utf8");
  const bodyStart = text.indexOf("\n---\n") + 5;
  load(text.slice(4, bodyStart - 5));
  links += (text.match(/\[\[.+?\]\]/g) ?? []).length;
  if (out) writeFileSync(join(out, `${index}.html`), renderer.render(text.slice(bodyStart)));
}
console.log(`Read ${notes.length} notes with ${links} links.`);
