// Builds the released main.js. docs/bundle.md describes each step.
import { readFileSync } from "node:fs";
import { minify } from "@swc/core";
import { minifySync } from "oxc-minify";
import { withArrows } from "./arrows.mjs";
import { joinLayers, parsedOnce, splitIntoLayers } from "./layers.mjs";
import { noticesOf } from "./notices.mjs";
import { privateNames } from "./private-names.mjs";
import { shareRepeats } from "./repeats.mjs";
import { packTexts } from "./texts.mjs";

/** Of the minifiers, swc inlines the most and oxc picks the shortest names. */
async function minified(code) {
  const compress = { ecma: 2022, passes: 2 };
  const inlined = await minify(code, { ecma: 2022, module: false, toplevel: true, compress, mangle: true });
  const named = minifySync("main.js", shareRepeats(inlined.code), { compress: false, mangle: { toplevel: true } });
  if (named.errors.length > 0) throw new Error(named.errors[0].message);
  return named.code;
}

export async function compactBundle(options) {
  const { chunks, atStart, sources } = await splitIntoLayers(options);
  const mangleProps = privateNames(sources, chunks);
  const shortened = new Map([...chunks].map(([name, code]) => [name, withArrows(code)]));
  const scripts = sources
    .filter((file) => /^raw:.*\.js$/.test(file))
    .map((file) => readFileSync(file.slice(4), "utf8"));
  const joined = await joinLayers(await packTexts(shortened, atStart, scripts), { ...options, mangleProps });
  return parsedOnce(await minified(joined)) + noticesOf([...sources, "node_modules/fflate"]);
}
