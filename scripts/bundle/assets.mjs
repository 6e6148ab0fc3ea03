import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

/** Local forms, ligatures, kerning, accents, and the figures that the site's tables ask for. */
const FONT_FEATURES = ["locl", "liga", "kern", "mark", "mkmk", "tnum"];
const EVERY_CHARACTER =
  Array.from({ length: 0xd800 }, (_, code) => String.fromCharCode(code)).join("") + "\ufeff\ufffd";

const fonts = new Map();

/** A font with all of its characters, but without the variants of them that only other features show. */
async function fontAt(path) {
  const options = { targetFormat: "woff2", keepFeatures: FONT_FEATURES, preserveNameIds: [13, 14] };
  if (!fonts.has(path))
    fonts.set(
      path,
      readFile(path).then((font) => subsetFont(font, EVERY_CHARACTER, options)),
    );
  return fonts.get(path);
}

/** Inlines `file?raw` and `file?inline`, as vitest does by itself. */
export const assets = {
  name: "assets",
  setup(build) {
    build.onResolve({ filter: /\?(raw|inline)$/ }, async ({ path, resolveDir, kind }) => {
      const [file, namespace] = path.split("?");
      const found = await build.resolve(file, { resolveDir, kind });
      return found.errors.length ? found : { path: found.path, namespace };
    });
    for (const [namespace, loader] of Object.entries({ raw: "text", inline: "dataurl" })) {
      build.onLoad({ filter: /./, namespace }, async ({ path }) => ({
        contents: await (path.endsWith(".woff2") ? fontAt(path) : readFile(path)),
        loader,
        watchFiles: [path],
      }));
    }
  },
};
