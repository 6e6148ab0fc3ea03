// Rulebooks and bestiaries may be most of a vault, so the cost of a command must not follow them.
import { afterEach, expect, it, vi } from "vitest";
import { Note } from "../src/vault/note";
import { testVault } from "./support/memory";

const event = (date, place) => `---\ndate: ${date}\nlocation: "[[${place}]]"\nparticipants: ["[[Maud]]"]\n---\n`;
const rule = (text) => `---\ntype: reference\n---\n## Rule\n\n${text} See \`this\` and [[Nowhere]].\n`;
const FILES = {
  "NPCs/Maud.md": "A clerk of Saltmere.",
  "Places/Saltmere.md": "",
  "Places/Highgate.md": "It lies 120 miles north of [[Saltmere]].",
  "Events/Regatta.md": event("1814-08-11", "Saltmere"),
  "Events/Trial.md": event("1814-08-12", "Highgate"),
  "Session 1.md": "---\nstatus: played\n---\nWe met Maud.",
  "Rules/Grappling.md": rule("A grappled creature cannot move."),
  "Rules/Travel pace.md": rule("A coach makes 30 miles a day."),
};

afterEach(() => vi.restoreAllMocks());

it.each([
  ["audit", {}],
  ["weave", {}],
  ["merge", {}],
  ["tags", {}],
  ["maps", {}],
  ["health", {}],
  ["index", {}],
  ["ground", {}],
  ["prep", { beat: "Maud is grappled" }],
  ["organize", { only: "sections" }],
])("%s does not parse a rule's note", async (command, input) => {
  const spies = ["blocks", "links"].map((part) => vi.spyOn(Note.prototype, part, "get"));
  expect((await testVault(FILES).run(command, input)).errors).toEqual([]);
  expect(spies.flatMap(({ mock }) => mock.contexts.map(({ path }) => path))).not.toContain("Rules/Grappling.md");
});

it("still gives the audit its speeds of travel, and Ask its answers", async () => {
  const vault = testVault(FILES);
  expect((await vault.run("audit")).data.findings.map(({ rule }) => rule)).toContain("fast-travel");
  expect((await vault.run("ask", { question: "grappled" })).data.sources[0].path).toBe("Rules/Grappling.md");
});
