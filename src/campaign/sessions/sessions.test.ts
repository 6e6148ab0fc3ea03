import { expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { sessionNumberIn } from "../../conventions/session-number";
import { chaptersOf, sessionOf, sessionsOf } from "./sessions";

const PROSE = "The party reached the old mill at dusk.\n";
const UNCLEAR = "The old mill, at dusk.\n";
const note = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
const PLAYED = note("status: played");
const outline = async (files) =>
  sessionsOf(await campaignOf(files)).map(({ number, played }) => `${number}${played ? "" : " to come"}`);

it.each([
  ["Session 19", 19],
  ["S01 Arrival", 1],
  ["session-2-title", 2],
  ["Sesión 4 El puerto (2024-03-18)", 4],
  ["Session #7", 7],
  ["Session 4 03-18-2024", 4],
  ["Session 4.5", 4.5],
  ["Session Zero", 0],
  ["Sessione IV", 4],
  ["3. Sitzung", 3],
  ["01 Session 9", 9],
  ["Session 2024-03-18", undefined],
  ["Obsession 3", undefined],
  ["Session Ideas", undefined],
])("reads the number in %j", (name, number) => expect(sessionNumberIn(name)).toBe(number));

it.each([
  ["a status", note("status: Completada"), true],
  ["a past date", note("date: 2026-01-01", PROSE), true],
  ["a recap", `## Recap\n${PROSE}`, true],
  ["a recap after the prep", `## Strong start\n${PROSE}## Recap\n${PROSE}`, true],
  ["an account and no other sign", PROSE, true],
  ["no sign", UNCLEAR, false],
  ["only a past date", note("date: 2026-01-01", UNCLEAR), false],
  ["today's date", note("date: 2026-12-01", UNCLEAR), false],
  ["a date to come", note("date: 2026-12-02", PROSE), false],
  ["finished prep", note("status: done prepping"), false],
  ["a recap that opens the prep", `## Recap\n${PROSE}## Strong start\n${PROSE}`, false],
  ["prep written on a past date", note("date: 2026-01-01", `## Prep\n${PROSE}`), false],
  ["a prep tag", note("date: 2026-01-01\ntags: [session/prep]"), false],
])("a session with %s", async (_, text, played) => {
  expect(sessionsOf(await campaignOf({ "Sessions/Session 1.md": text }))[0].played).toBe(played);
});

it("takes notes beside their prep as played, once something is written in them", async () => {
  const prep = { "Prep/Session 1.md": PROSE, "Prep/Session 2.md": PROSE };
  const files = { ...prep, "Notes/Session 1.md": PROSE, "Notes/Session 2.md": "## Events\n- \n" };
  expect(await outline(files)).toEqual(["1", "2 to come"]);
  expect(await outline({ "Session 1.md": UNCLEAR, "Session 1 NPCs.md": PROSE })).toEqual(["1 to come"]);
});

it.each([
  ["a plan", "Session 2 - The betrayal", "If the party goes north, they will find a body (DC 12).\n"],
  ["an unclear note", "Session 2", UNCLEAR],
  ["the table's agreements", "Session 0", "No spiders. Snacks on rotation.\n"],
])("does not take %s as played because a later session is", async (_, name, text) => {
  const campaign = await campaignOf({ [`Sessions/${name}.md`]: text, "Sessions/Session 3.md": PLAYED });
  expect(sessionsOf(campaign).map(({ played }) => played)).toEqual([false, true]);
});

it("infers play from a later session only for one that has kills or rolls", async () => {
  const files = {
    "Sessions/Session 1.md": "",
    "Kills/Rat.md": note("type: kill\nsession: 1"),
    "Sessions/Session 2 - The traitor.md": "",
    "Sessions/Session 3.md": UNCLEAR,
    "Sessions/Session 4.md": "## Prep\nIf the party runs, the bridge falls.\n",
  };
  const unplayed = ["2 to come", "3 to come", "4 to come"];
  expect(await outline(files)).toEqual(["1 to come", ...unplayed]);
  expect(await outline({ ...files, "Sessions/Session 5.md": PLAYED })).toEqual(["1", ...unplayed, "5"]);
});

const TYPED = note("type: session\nstatus: played");
const playedIn = async (files) => sessionsOf(await campaignOf(files)).filter(({ played }) => played).length;

it.each([
  ["counted", (number) => `Journal/Day ${number}.md`],
  ["numbered", (number) => `Story/0${number} Onward.md`],
  ["dated", (number) => `Journal/2026-01-0${number}.md`],
])("keeps a %s series of no type when one note joins it as a session", async (_, name) => {
  const files = { "Places/Old mill.md": "" };
  for (const [index, deed] of ["We searched", "We burned", "We left"].entries())
    files[name(index + 1)] = `${deed} the [[Old mill]] at dusk.\n`;
  expect([await playedIn(files), await playedIn({ ...files, [name(4)]: TYPED })]).toEqual([3, 4]);
});

it("makes no sessions of a diary around a typed one, even once that is confirmed", async () => {
  const files = { "Journal/2026-01-04.md": TYPED, "Places/Old mill.md": "" };
  for (const [day, place] of ["dentist", "bank", "beach"].entries())
    files[`Journal/2026-01-0${day + 1}.md`] = `We went to the ${place}.\n`;
  const rule = "```yaml\nseries:\n  - { in: Journal, named: dated, is: record }\n```\n";
  expect([await playedIn(files), await playedIn({ ...files, "_meta/conventions.md": rule })]).toEqual([1, 1]);
});

it.each([
  [
    "**Strong start:** Fire!\n- The party fled the inn.\n- They hid in the mill.\n",
    "- The party fled the inn.\n- They hid in the mill.",
  ],
  ["**Strong start:** Fire!\n- The roof falls in.\n- The cook is behind it.\n", ""],
  ["**Next time:** Fire!\n- The party fled the inn.\n- They hid in the mill.\n", ""],
])("takes the list after an opening scene as the record only if it tells of play: %j", async (text, record) => {
  const [{ night }] = sessionsOf(await campaignOf({ "Sessions/Session 1.md": text }));
  expect(
    night.record
      .map(({ start, end }) => text.slice(start, end))
      .join("")
      .trim(),
  ).toBe(record);
});

it("counts two notes for one night once, and judges each by itself", async () => {
  const campaign = await campaignOf({ "Before/Session 1.md": UNCLEAR.repeat(9), "After/Session 1.md": PLAYED });
  expect(sessionsOf(campaign).map(({ entity }) => entity.path)).toEqual(["After/Session 1.md"]);
  expect(sessionsOf(campaign)[0].plan.path).toBe("Before/Session 1.md");
  expect(await outline({ "A/Session 1.md": UNCLEAR, "B/Session 1.md": UNCLEAR, "Session 2.md": PLAYED })).toEqual([
    "1 to come",
    "2",
  ]);
  expect(
    await outline({ "Session 1a.md": note("date: 2026-01-01"), "Session 1b.md": note("date: 2026-01-08") }),
  ).toEqual(["1", "1"]);
});

it("counts on where numbers restart, and gives each document to its own chapter's session", async () => {
  const campaign = await campaignOf({
    "Arc 1/Session 1.md": PLAYED,
    "Arc 1/Session 2.md": PLAYED,
    "Arc 2/Session 1.md": "",
    "Arc 2/Session 1 - Wrap-up.md": PROSE,
    "Arc 2/Session 2.md": "",
    "Arc 2/Session 2 - Play Notes.md": "",
  });
  expect(sessionsOf(campaign).map(({ number, played }) => [number, played])).toEqual([
    [1, true],
    [2, true],
    [3, true],
    [4, false],
  ]);
  expect(sessionOf(campaign, campaign.byPath.get("Arc 2/Session 2 - Play Notes.md")).number).toBe(4);
});

it("lets no hidden note shift a number that players see", async () => {
  const campaign = await campaignOf({
    "Sessions/Session 11.md": note("status: planned"),
    "Sessions/Heist.md": note('status: played\nchapter: "[[Thaw]]"'),
    "Chapters/Doom.md": note("type: chapter"),
    "Chapters/Thaw.md": note("type: chapter"),
  });
  expect(sessionsOf(campaign).map(({ number }) => number)).toEqual([1, 11]);
  expect(chaptersOf(campaign).map(({ entity, number }) => `${number} ${entity.name}`)).toEqual(["1 Thaw", "2 Doom"]);
});

it("does not take an unreleased draft of a wrap-up as a sign of play", async () => {
  const draft = note("type: session_wrap\nsession: 1\ncanon_status: DRAFT\npublish: false");
  expect(await outline({ "Session 1.md": UNCLEAR, "Draft.md": draft })).toEqual(["1 to come"]);
});
