// A GM with a chat and no key: one text to copy and one place to paste, in the plugin and in a folder.
import { describe, expect, it } from "vitest";
import { answersIn } from "../src/model/chat/reply";
import { demoVault } from "./support/disk";
import { testVault } from "./support/memory";
import { chatReply, cited, sessionNote, smallCampaign } from "./support/model-chronicler";

const [ROUND, REPLY] = ["out/1-COPY-INTO-CHAT.txt", "out/2-PASTE-REPLY-HERE.txt"];

/** Each plays rounds until nothing waits, and gives the texts that were copied and the last result. */
const WAYS = {
  plugin(files) {
    let reply;
    const vault = testVault(files, { chat: async ({ text }) => reply(text) });
    async function play(answer?) {
      const rounds = [];
      reply = (text) => {
        rounds.push(text);
        return chatReply(text, (request) => answer?.(request, rounds.length));
      };
      return { ...(await vault.run("export-requests")), rounds };
    }
    return { vault, play };
  },
  folder(files) {
    const vault = testVault(files);
    async function play(answer?) {
      const rounds = [];
      let result = await vault.run("write", { export: "out" });
      for (let text; (text = await vault.read(ROUND)) && rounds.length < 5;) {
        rounds.push(text);
        await vault.storage.write(
          REPLY,
          chatReply(text, (request) => answer?.(request, rounds.length)),
        );
        result = await vault.run("write", { import: "out" });
      }
      return { ...result, rounds };
    }
    return { vault, play };
  },
};

describe.each(Object.entries(WAYS))("in the %s", (_, open) => {
  it("the demo takes two rounds, and a week with a new person in it takes one", async () => {
    const { vault, play } = open(demoVault());
    await vault.run("ingest");
    const first = await play();
    expect([first.errors, first.rounds.length]).toEqual([[], 2]);
    expect(first.rounds.join()).not.toMatch(/Imogen|Kwame|GM Notes|bound beneath/);

    const recap =
      "Tamber Voss met Captain Ilesh at the Dry Otter. Bettany Plum fed them. Captain Ilesh lent them a boat.";
    await vault.storage.write("Session 11.md", sessionNote(11, recap).replace(/chapter:.*\n/, ""));
    const person = { epithet: "Who lent a boat", allegiance: "with" };
    const entities = [{ name: "Captain Ilesh", kind: "npc", aliases: [], quote: "met Captain Ilesh", person }];
    const week = await play(({ id }) => (id.startsWith("discovery") ? { entities } : undefined));
    expect([week.errors, week.rounds.length]).toEqual([[], 1]);
    expect(await vault.read("Characters/NPCs/Captain Ilesh.md")).toContain("epithet: Who lent a boat");
  }, 60_000);

  it("an invention comes back with its reason, and is left out if the repair keeps it", async () => {
    const { vault, play } = open(smallCampaign());
    const summary = [
      cited("The party met Maud Tarrow.", "met Maud Tarrow"),
      cited("She paid forty gold.", "paid forty gold"),
      cited("Corvin killed the ogre.", "against the ogre"),
    ];
    const { rounds, warnings } = await play(({ id }, round) =>
      id.startsWith("sessions-session-1") ? { title: `The bell${"s".repeat(round)}`, summary, beats: [] } : undefined,
    );
    expect(rounds).toHaveLength(2);
    expect(rounds[1].match(/### Request/g)).toHaveLength(1);
    expect(rounds[1]).toMatch(/<faults>\n.*the kill record gives to someone else/);
    expect(warnings).toEqual([expect.stringMatching(/left out.*Corvin killed the ogre/)]);
    expect(await vault.read("Session 1.md")).toContain("summary: The party met Maud Tarrow. She paid forty gold.\n");
  });
});

it("the GM may stop between rounds, and is told of a reply that holds no answer", async () => {
  const rounds = [];
  const replies = [() => "Sorry, what?", (text) => chatReply(text).slice(0, 300), () => undefined];
  const vault = testVault(smallCampaign(), { chat: async (round) => replies[rounds.push(round) - 1](round.text) });
  const { errors, summary } = await vault.run("export-requests");
  expect(rounds[1].notice).toMatch(/held no answer/);
  expect(rounds[2].requests).toBeLessThan(rounds[1].requests);
  expect([errors, summary.at(-1)]).toEqual([[], expect.stringContaining(`answered: ${rounds[2].requests} requests`)]);
});

it("a reply file with no answer in it is named, and kept", async () => {
  const vault = testVault(smallCampaign());
  await vault.run("write", { export: "out" });
  await vault.storage.write(REPLY, "Sorry, what?");
  expect((await vault.run("write", { import: "out" })).errors).toEqual([expect.stringContaining(`${REPLY} holds no`)]);
  expect(await vault.read(REPLY)).toBe("Sorry, what?");
});

it("a summary written for the first release's request is asked for again, with the reason", async () => {
  const vault = testVault(smallCampaign());
  const { data } = await vault.run("write", { export: "out" });
  const file = data.model.waiting.find((name) => name.startsWith("sessions-session-1")).replace("request", "answer");
  await vault.storage.write(`out/${file}`, JSON.stringify({ title: "The bell", summary: "They met.", beats: [] }));
  const { errors } = await vault.run("write", { import: "out" });
  expect(errors).toEqual([expect.stringMatching(/version 0\.1\.0.*asked again in 1-COPY/)]);
});

it("finds answers among remarks, over several lines, and beside broken ones", () => {
  const reply = [
    'Here you are {of course}:\n```json\n[{\n  "id": "a",\n  "answer": { "x": "a } and a \\" mark" }\n},',
    '{"id": "broken", "answer": {"x": "never closed}',
    '{"answer": {"x": 2}, "id": "b"}\n{"id": "cut", "answer": {"x',
  ].join("\n");
  expect(Object.fromEntries(answersIn(reply))).toEqual({ a: { x: 'a } and a " mark' }, b: { x: 2 } });
});
