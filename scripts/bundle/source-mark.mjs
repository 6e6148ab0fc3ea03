// What one build remembers of an export must not be trusted by another, even where the two have one version number.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

function sourceMark() {
  const sources = readdirSync("src", { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.includes(".test."))
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash("sha256");
  // `package.json` pins the libraries.
  for (const path of ["package.json", ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest("hex").slice(0, 16);
}

export const define = { SOURCE_MARK: JSON.stringify(sourceMark()) };
