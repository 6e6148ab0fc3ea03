// Fails if files of `src` import each other in a ring. ESLint's own rule for this is slow, and skips imports of types.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const files = readdirSync("src", { recursive: true })
  .map((path) => join("src", path))
  .filter((path) => /\.tsx?$/.test(path) && !path.includes(".test."));

function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(/(?:from |import[ (])"(\.[^"]*)"/g)].flatMap(([, written]) => {
    const target = join(dirname(file), written);
    return [`${target}.ts`, `${target}.tsx`, join(target, "index.ts")].find((path) => files.includes(path)) ?? [];
  });
}

const checked = new Set();

function check(file, importers) {
  if (importers.includes(file)) {
    console.error(`Import ring: ${[...importers.slice(importers.indexOf(file)), file].join(" -> ")}`);
    process.exitCode = 1;
  } else if (!checked.has(file)) {
    checked.add(file);
    for (const imported of new Set(importsOf(file))) check(imported, [...importers, file]);
  }
}

for (const file of files) check(file, []);
