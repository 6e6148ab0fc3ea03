// Builds the released main.js. docs/bundle.md describes each step.
import { readFileSync } from "node:fs";
import { minify } from "@swc/core";
import { withArrows } from "./arrows.mjs";
import { joinLayers, splitIntoLayers } from "./layers.mjs";
import { noticesOf } from "./notices.mjs";
import { privateNames } from "./private-names.mjs";
import { shareRepeats } from "./repeats.mjs";
import { packTexts } from "./texts.mjs";

const SWC = { ecma: 2022, module: false, toplevel: true, mangle: true, format: { inlineScript: false } };

export async function compactBundle(options) {
  const { chunks, atStart, sources } = await splitIntoLayers(options);
  const mangleProps = privateNames(sources, chunks);
  const shortened = new Map([...chunks].map(([name, code]) => [name, withArrows(code)]));
  const scripts = sources
    .filter((file) => /^raw:.*\.js$/.test(file))
    .map((file) => readFileSync(file.slice(4), "utf8"));
  const joined = await joinLayers(packTexts(shortened, atStart, scripts), { ...options, mangleProps });
  const inlined = await minify(joined, { ...SWC, compress: { ecma: 2022, passes: 2 } });
  const { code } = await minify(shareRepeats(inlined.code), { ...SWC, compress: false });
  return code + noticesOf([...sources, "node_modules/fflate"]);
}
