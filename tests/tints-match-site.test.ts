import { describe, expect, it } from "vitest";
import { secretParts } from "../src/audience/secret-parts";
import { AWKWARD_NOTES } from "./support/awkward-notes";
import { testVault } from "./support/memory";
import { fence, filesIn, note } from "./support/site";

const PLAYED = "type: session\nstatus: played";
const NIGHT = `# Session 1

## Prep

The ogre waits at HIDE. %% HIDE %%

> [!secret|from session 1]
> SHOW was the toll.

## Recap

We crossed SHOW and paid. %% HIDE %%

- We met SHOW.
- Next time: HIDE
  - HIDE

## Housekeeping

Snacks from HIDE.
`;
const NOTES = {
  "Sessions/Session 1.md": note(PLAYED, `${NIGHT}\n## Villains\n\nHIDE.\n`),
  "Sessions/Session 2.md": note(`${PLAYED}\npublish: true`, `${NIGHT.replace("# Session 1", "")}\n## Rooms\n\nSHOW.\n`),
  "Sessions/Session 3.md": note(PLAYED, "## Prep\n\nHIDE.\n\n## Recap\n\nWe rested at SHOW.\n").replaceAll(
    "\n",
    "\r\n",
  ),
  "Sessions/Session 4.md": "## Recap\n\nWe rode to SHOW. We fought a troll and we won. We slept there.\n\n- [ ] HIDE\n",
  "Inn.md": note(
    "publish: true",
    [
      "SHOW [motive:: HIDE] SHOW[^a] %% [^b] %%",
      "owner:: HIDE",
      "#HIDE",
      "![[Lair|HIDE]]",
      "![HIDE](gone.png)",
      fence("dataviewjs", "HIDE"),
      '<iframe src="https://youtu.be/HIDE">%% HIDE %% HIDE</iframe>',
      fence("text", "SHOW"),
      "[^a]: SHOW",
      "[^b]: HIDE",
    ].join("\n\n"),
  ),
  "Cut.md": note(
    "publish: true",
    "SHOW\n\n%% a %%## GM Notes\n\nHIDE\n\n## Next\n\nSHOW\n\n%% a %%> [!secret]\n> HIDE",
  ),
  ...Object.fromEntries(AWKWARD_NOTES.map((body, index) => [`Awkward ${index}.md`, note("publish: true", body)])),
};

describe("the editor's tints", async () => {
  let serial = 0;
  const numbered = (text) => text.replace(/SHOW|HIDE/g, (word) => `${word}${serial++}x`);
  const files = Object.fromEntries(Object.entries(NOTES).map(([path, text]) => [path, numbered(text)]));
  const vault = testVault({ ...files, "Lair.md": "Dark.", "Maud.md": note("type: pc", "owner:: Odo") });
  const campaign = await vault.campaign();
  const partsOf = (path, text) => secretParts(campaign, campaign.byPath.get(path), text);

  it("cover all that the site withholds from a note that it shows, and nothing that it shows", async () => {
    expect((await vault.run("site")).errors).toEqual([]);
    const onSite = new Set(
      Object.values(await filesIn(vault))
        .join()
        .match(/(SHOW|HIDE)\d+x/g),
    );
    const mismatches = Object.entries(files).flatMap(([path, stored]) => {
      const text = stored.replace(/\r\n?/g, "\n");
      const tints = partsOf(path, text).filter(({ kind }) => kind !== "revealed");
      return [...text.matchAll(/(SHOW|HIDE)\d+x/g)].flatMap(({ 0: word, index }) =>
        onSite.has(word) === tints.some(({ start, end }) => start <= index && index < end) ? `${word} in ${text}` : [],
      );
    });
    expect(mismatches).toEqual([]);
    expect([...onSite].filter((word) => word.startsWith("HIDE"))).toEqual([]);
  });

  const withheld = (path, text = files[path]) =>
    partsOf(path, text)
      .filter(({ kind }) => kind === "withheld")
      .map(({ start, end, readers }) => [text.slice(start, end).replace(/\d+x/g, "").trim(), readers]);

  it("say why a part of a session is hidden", () => {
    expect(withheld("Sessions/Session 4.md")).toEqual([["- [ ] HIDE", "Hidden as a task that is not ticked"]]);
    expect(withheld("Sessions/Session 1.md")).toEqual([
      ["## Prep\n\nThe ogre waits at HIDE.", "Hidden as prep"],
      ["- Next time: HIDE\n  - HIDE", "Hidden as prep"],
      ["## Housekeeping\n\nSnacks from HIDE.", "Hidden as table talk"],
      ["## Villains\n\nHIDE.", "Hidden, as it is outside the record of play"],
    ]);
  });

  it("follow edits that have not been read yet", () => {
    const path = "Sessions/Session 3.md";
    const typed = files[path].replaceAll("\r", "").replace("## Prep\n", "A new line.\n\n## Prep\nMore prep.\n");
    expect(withheld(path, typed)).toEqual([["## Prep\nMore prep.\n\nHIDE.", "Hidden as prep"]]);
    const longer = files["Sessions/Session 1.md"].replace(/\n$/, " She has a twin.");
    expect(withheld("Sessions/Session 1.md", longer).at(-1)[0]).toBe("## Villains\n\nHIDE. She has a twin.");
    expect(withheld(path, "All new.")).toEqual([]);
  });

  it("leave a hidden note and a card alone", () => {
    expect([withheld("Lair.md", "Dark."), withheld("Maud.md", note("type: pc", "owner:: Odo"))]).toEqual([[], []]);
  });
});
