// Sessions that are headings in one note, with or without numbers, through the commands that speak of sessions.
import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";

const WALK = "We walked along the coast, and we camped in the dunes. We found nothing and went back to the road.";
const NIGHTS = [
  "We met [[Maud]] on the quay, and she gave us a boat. [[Osk]] died on the stairs. We rowed away and hid.",
  `[[Osk]] hands the party a key. ${WALK}`,
  `It rained. ${WALK}`,
  `We bought a lantern from a tinker. ${WALK}`,
];
const rolls = [{ timestamp: "2026-03-02T20:00:00Z", notation: "1d20", total: 7, dice: [{ type: "d20", value: 7 }] }];

describe.each([
  ["numbers", (night) => `Session ${night} - 2026-03-0${night}`, /since session 1$/],
  ["dates", (night) => `2026-03-0${night}`, /since 2026-03-01$/],
])("a journal headed by %s", (kind, heading, dormant) => {
  const journal = NIGHTS.map((text, index) => `## ${heading(index + 1)}\n\n${text}\n`).join("\n");
  const files = {
    "Session Log.md": journal,
    "NPCs/Maud.md": "---\ntags: [major]\n---\nA clerk.",
    "NPCs/Osk.md": "---\nstatus: dead\n---\n",
    "PCs/Pell.md": "",
  };

  it("gets findings that name the file and the line", async () => {
    const { findings } = (await testVault(files).run("audit")).data;
    const found = (rule) => findings.filter((finding) => finding.rule === rule);
    expect(found("dormant-character")).toMatchObject([{ title: expect.stringMatching(dormant) }]);
    expect(found("after-death")).toHaveLength(1);
    expect(found("after-death")[0].evidence.slice(0, 2)).toMatchObject([
      { path: "Session Log.md", line: 7 },
      { path: "Session Log.md", line: 3 },
    ]);
  });

  it("is linked by its headings, and is never written to", async () => {
    const vault = testVault({
      ...files,
      "_raw/dice.json": JSON.stringify({ players: { a: { name: "Pell", rolls } } }),
    });
    for (const [command, input] of [
      ["ingest"],
      ["record-kill", { killer: "Pell", creature: "Wolf" }],
      ["organize", { only: "sections" }],
      ["index"],
      ["ground"],
      ["slides"],
    ])
      expect((await vault.run(command, input)).errors, command).toEqual([]);

    const written = await vault.snapshot();
    expect(written["Session Log.md"]).toBe(journal);
    expect(written["NPCs/Maud.md"]).toContain(`[[Session Log#${heading(1)}|`);
    expect(written["_Campaign/Timeline.md"].match(/\[\[Session Log#/g)).toHaveLength(4);
    expect(JSON.stringify(written)).not.toContain("(line ");
    if (kind === "dates") expect(JSON.stringify(written)).not.toMatch(/session 0?\d/i);
    const [pell] = (await vault.run("stats")).data.characters;
    expect(pell).toMatchObject({ rolls: 1, kills: 1, bySession: { 2: { rolls: 1 }, 4: { kills: 1 } } });
  });

  it("answers a player's question with a place in the file", async () => {
    const { data } = await testVault(files).run("ask", { question: "lantern", players: true });
    expect(data.sources[0]).toMatchObject({ path: "Session Log.md", line: 15 });
  });
});

it("does not take a one-shot for something that happened after a death in the main story", async () => {
  const played = (text) => `---\nstatus: played\n---\n${text}`;
  const vault = testVault({
    "NPCs/Osk.md": "---\nstatus: dead\n---\n",
    "Sessions/Session 1.md": played(WALK),
    "Sessions/Session 2.md": played("[[Osk]] died on the stairs."),
    "Sessions/One-shots/One-shot 1.md": played("[[Osk]] hands the party a key."),
  });
  expect((await vault.run("audit", { mode: "timeline" })).data.findings).toEqual([]);
});
