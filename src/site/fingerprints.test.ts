import { expect, it } from "vitest";
import { viewOf } from "../../tests/support/memory";
import { note } from "../../tests/support/site";
import { siteFiles } from "./files";
import { sharedInputs } from "./fingerprints";
import { arrangeSite } from "./site";

const FILES = {
  "Inn.md": note('type: location\npopulation: 9\npart_of: "[[Vale]]"', "Warm. [[Maud]]"),
  "Vale.md": note("type: location\nportrait: a.png", "Green. ![[Mill]]"),
  "Mill.md": note("type: location", "Old."),
  "Maud.md": note('type: npc\nepithet: Fisher\nlocated_at: "[[Vale]]"', "Tall."),
  "Chapter 1.md": note("type: chapter\nsort_order: 1"),
  "Session 1.md": note('status: played\ntitle: Rain\nchapter: "[[Chapter 1]]"\nin_game_date: Day 1', "Met Maud."),
  "Session 2.md": note("status: played\ntitle: Snow", "Slept."),
  "a.png": "",
};

async function filesOf(files) {
  const site = await arrangeSite(await viewOf(files, "all"), {
    settings: { language: "en", labels: {} },
    images: new Map([["a.png", { icon: { src: "images/i.png" }, portrait: { src: "images/a.png" } }]]),
  });
  const marked = siteFiles(site).filter(({ fingerprint }) => fingerprint?.());
  return new Map(
    marked.map(({ address, fingerprint, render }) => [address + sharedInputs(site) + fingerprint(), render()]),
  );
}

it.each([
  ["Inn.md", "Warm", "Cold"],
  ["Inn.md", "[[Maud]]", "[[Mill]]"],
  ["Inn.md", "9", "10"],
  ["Inn.md", "part_of", "borders"],
  ["Vale.md", "portrait", "x"],
  ["Mill.md", "Old", "New"],
  ["Maud.md", "Fisher", "Spy"],
  ["Maud.md", "epithet", "publish: false\nepithet"],
  ["Chapter 1.md", "order: 1", "order: 2"],
  ["Session 1.md", "Met Maud", "Maud sold us eels"],
  ["Session 1.md", "Rain", "Hail"],
  ["Session 1.md", "Day 1", "Day 2"],
  ["Session 2.md", "Slept", "Met Maud"],
])("a file with an unchanged fingerprint is unchanged when in %s %j becomes %j", async (path, from, to) => {
  const [before, after] = [await filesOf(FILES), await filesOf({ ...FILES, [path]: FILES[path].replace(from, to) })];
  expect(after).not.toEqual(before);
  for (const [key, content] of after) expect(before.get(key) ?? content).toBe(content);
});
