import { describe, expect, it } from "vitest";
import { factText, viewFor } from "../src/audience/player-view";
import { describeProblem, proseHealth } from "../src/audience/prose/health";
import { TABLE } from "../src/audience/reader";
import { demoVault } from "./support/disk";
import { testVault } from "./support/memory";
import {
  asksFor,
  chronicler,
  cited,
  isRefresh,
  killNote,
  sessionNote,
  smallCampaign,
} from "./support/model-chronicler";
import { failWith, modelServer } from "./support/model-server";

const OVERVIEW = "_Campaign/Campaign Overview.md";
const PLAIN = { writer: "plain" };

/** `answer` may give undefined, to leave a call to the chronicler. */
async function setUp(answer?, files = smallCampaign()) {
  const server = await modelServer(async (call, index) => (await answer?.(call, index)) ?? chronicler(call, index));
  const vault = testVault(files, server.host);
  return {
    server,
    vault,
    data: async (path) => (await vault.campaign()).byPath.get(path)?.note.data,
    shown: async (path, field) => factText((await viewFor(await vault.campaign(), TABLE)).pages.get(path), field),
    set: (path, field, value) =>
      vault.edit(path, (text) => text.replace(new RegExp(`^${field}:.*`, "m"), `${field}: ${value}`)),
    /** The calls that one run makes. It must succeed. */
    async write(input = {}, id = "write") {
      const before = server.calls.length;
      expect((await vault.run(id, input)).errors).toEqual([]);
      return server.calls.slice(before);
    },
    async health() {
      const campaign = await vault.campaign();
      return (await proseHealth(campaign, await viewFor(campaign, TABLE))).map(describeProblem);
    },
  };
}

describe("the plain writer", () => {
  it("quotes the record, says who wrote, and changes nothing the second time", async () => {
    const { vault, data, write, health } = await setUp();
    expect(await health()).toContainEqual(expect.stringMatching(/^MISSING Session 1.md, summary/));
    expect(await write(PLAIN)).toEqual([]);
    expect(await data("Session 1.md")).toMatchObject({
      title: "In Saltmere",
      summary:
        "The party met Maud Tarrow in Saltmere. Maud Tarrow paid forty gold for the bell. Brakka held the door against the ogre.",
      prose_by: "plain",
    });
    expect((await data("Maud Tarrow.md")).epithet).toBe("Paid forty gold for the bell");
    expect((await data("Ogre kill.md")).verse).toMatch(/^Brakka .* an ogre with a greataxe\.$/);
    expect((await data("Brakka.md")).distinction_note).toBe("Most kills in the party: 1.");
    expect(await data(OVERVIEW)).toMatchObject({
      heading_for: "The party means to sail at dawn.",
      refreshed_through_session: 2,
    });
    expect(await vault.read("Nessa Quill.md")).toBe(smallCampaign()["Nessa Quill.md"]);
    expect(await health()).toEqual([]);
    expect((await vault.run("write", PLAIN)).changes).toEqual([]);
  });

  it("keeps the GM's own values, however they are spelled or shaped", async () => {
    const files = smallCampaign();
    files["Session 1.md"] = files["Session 1.md"].replace("status:", "Title: Mine\nsummary: { a: b }\nstatus:");
    const { vault, write, health } = await setUp(undefined, files);
    await write(PLAIN);
    expect(await vault.read("Session 1.md")).toBe(files["Session 1.md"]);
    expect(await health()).toEqual([]);
  });

  it("does not bring back an overview that the GM deleted", async () => {
    const { vault, write } = await setUp();
    await write(PLAIN);
    await vault.storage.remove(OVERVIEW);
    await write(PLAIN);
    await write();
    expect(await vault.read(OVERVIEW)).toBeNull();
  });

  it("files a person whom a hand-typed session names, once", async () => {
    const files = {
      ...smallCampaign(),
      "Session 3.md": sessionNote(3, "In the morning the party met Captain Ilesh, who was not glad of it."),
    };
    const { vault } = await setUp(undefined, files);
    expect((await vault.run("write", PLAIN)).data.prose.discovered).toEqual(["Captain Ilesh"]);
    await vault.storage.remove("Characters/NPCs/Captain Ilesh.md");
    expect((await vault.run("write", PLAIN)).data.prose.discovered).toEqual([]);
  });
});

describe("a model", () => {
  it("writes the demo campaign, is sent no secret or real name, and is not called again", async () => {
    const { vault, server, write, health } = await setUp(undefined, demoVault());
    await vault.run("ingest");
    const sent = (await write()).map(({ raw }) => raw).join("\n");
    const { members } = JSON.parse(await vault.read("_raw/party.json"));
    const realNames = members.flatMap(({ player }) => player.split(" "));
    expect(realNames.length).toBeGreaterThan(3);
    for (const word of [...realNames, "GM Notes", "bound beneath", "Fourth Vault", ".md"])
      expect(sent).not.toMatch(new RegExp(`\\b${word.replace(".", "\\.")}\\b`));
    expect(server.rejected).toEqual([]);
    expect(await health()).toEqual([]);
    expect(await write()).toEqual([]);
  });

  it("is sent nothing hidden from notes, the narrator's note, an instruction or its own answer", async () => {
    const files = {
      ...smallCampaign(),
      "_meta/narrator.md": "## Voice\n\nLike Priyanka, but grim. %% The duke did it. %%\n",
    };
    const slip = (call) =>
      asksFor("verse")(call) && !call.faults ? { verse: "Well struck, Priyanka.", annotation: "" } : undefined;
    const { server, write } = await setUp(slip, files);
    await write();
    await write({ note: "Brakka", instruction: "Oyelaran wants it shorter" }, "rewrite");
    const sent = server.calls.map(({ raw }) => raw).join("\n");
    expect(sent).toMatch(/Like Brakka, but grim/);
    expect(sent).toMatch(/name of a real person/);
    expect(sent).not.toMatch(/Priyanka|Oyelaran|vampire|forged|drown|poisoned|Eel|Nessa|duke/);
  });

  it("replaces plain prose, and is never replaced by it", async () => {
    const { vault, data, write } = await setUp();
    await write(PLAIN);
    await write();
    expect(await data("Session 1.md")).toMatchObject({
      summary: expect.stringMatching(/^Of /),
      prose_by: "claude-sonnet-5-5",
    });
    expect(await data("Brakka.md")).toMatchObject({ creed: expect.any(String), prose_by: "claude-opus-5-5" });
    expect(await data("Corvin.md")).not.toHaveProperty("creed");
    expect((await vault.run("write", PLAIN)).changes).toEqual([]);
  });

  it("writes a cleared field again, and only that", async () => {
    const { data, set, write } = await setUp();
    await write();
    const before = await data("Brakka.md");
    await set("Brakka.md", "creed", "");
    expect((await write()).map(({ schema }) => Object.keys(schema.properties))).toEqual([["creed"]]);
    const { creed, ...rest } = await data("Brakka.md");
    expect(creed).not.toBe(before.creed);
    expect(before).toMatchObject(rest);
  });

  it("is not asked again for what it had nothing to say about", async () => {
    const { data, write } = await setUp((call) =>
      asksFor("verse")(call) ? { verse: "It fell.", annotation: "" } : undefined,
    );
    await write();
    expect(await data("Ogre kill.md")).not.toHaveProperty("annotation");
    expect(await write()).toEqual([]);
  });

  it("refreshes only where inputs changed, and the flags skip or force it", async () => {
    const { vault, data, write } = await setUp((call) => (isRefresh(call) ? { no_change: true } : undefined));
    await write();
    const before = await data("Maud Tarrow.md");
    await vault.storage.write("Session 3.md", sessionNote(3, "Maud Tarrow fled."));
    expect((await write({ "no-refresh": true })).filter(isRefresh)).toEqual([]);
    expect((await data(OVERVIEW)).refreshed_through_session).toBe(2);

    const asked = (await write()).map(({ schema }) => Object.keys(schema.properties)[1]);
    expect(asked.sort()).toEqual(["epithet", "open_threads", "tagline", "title"]);
    expect(await data("Maud Tarrow.md")).toEqual(before);
    expect((await data(OVERVIEW)).refreshed_through_session).toBe(3);
    expect(await write()).toEqual([]);
    expect(await write({ refresh: true })).toHaveLength(10);
  });

  it.each(["tagline", "entities"])(
    "leaves the refresh mark if the call for %s fails, and a rerun does only that",
    async (field) => {
      let failing = false;
      const { vault, data, write } = await setUp((call) =>
        failing && asksFor(field)(call) ? failWith("refusal") : undefined,
      );
      await write();
      await vault.storage.write("Session 3.md", sessionNote(3, "Maud Tarrow fled."));
      failing = true;
      expect((await vault.run("write")).errors).toHaveLength(1);
      expect((await data(OVERVIEW)).refreshed_through_session).toBe(2);
      failing = false;
      expect(await write()).toHaveLength(1);
      expect((await data(OVERVIEW)).refreshed_through_session).toBe(3);
    },
  );

  it("keeps what arrived before a cancel", async () => {
    const stop = new AbortController();
    const { vault, data, write } = await setUp((call) => void (asksFor("epigraph")(call) && stop.abort()));
    const { errors } = await vault.run("write", { concurrency: "1" }, { signal: stop.signal });
    expect(errors).toEqual([expect.stringMatching(/Cancelled/)]);
    expect((await data("Session 2.md")).summary).toMatch(/^Of /);
    expect((await write()).filter(asksFor("summary"))).toEqual([]);
  });

  it("leaves a field that the GM filled in during the call", async () => {
    const edit = () => vault.edit("Maud Tarrow.md", (text) => text.replace("motive:", "epithet: Mine\nmotive:"));
    const { vault, data, write } = await setUp((call) => (asksFor("allegiance")(call) ? edit() : undefined));
    await write();
    expect(await data("Maud Tarrow.md")).toMatchObject({ epithet: "Mine", allegiance: "with" });
  });

  it("rewrites one note on request, and the GM's own words only if told to", async () => {
    const { vault, data, set, write } = await setUp();
    await write();
    await set("Session 1.md", "title", "Mine");
    await write({ refresh: true });
    const before = await data("Session 1.md");
    const [call] = await write({ note: "Session 1", instruction: "Shorter." }, "rewrite");
    expect(call.prompt).toContain("They say: Shorter.");
    expect(await data("Session 1.md")).toMatchObject({
      title: "Mine",
      summary: expect.not.stringContaining(before.summary),
    });
    await write({ note: "Session 1", edited: true }, "rewrite");
    expect((await data("Session 1.md")).title).toMatch(/^Of /);
    expect((await vault.run("rewrite", { note: "Nessa Quill" })).errors[0]).toMatch(/gets no prose/);
  });

  it("takes a prompt, its tier and the language from _meta", async () => {
    const { vault, write } = await setUp();
    await write({}, "prompts");
    await vault.storage.write("_meta/prompts/kills.md", "---\ntier: deep\n---\nWrite a limerick.");
    await vault.storage.write("_meta/narrator.md", "```yaml\nlanguage: Welsh\ncheck_summaries: false\n```");
    const calls = await write();
    expect(calls.find(asksFor("verse"))).toMatchObject({
      model: "claude-opus-5-5",
      prompt: expect.stringMatching(/Write in Welsh[^]*limerick/),
    });
    expect(calls.filter(asksFor("claims"))).toEqual([]);
  });

  it("files what it discovers only with a quote that is in the record", async () => {
    const found = (name, quote) => ({ name, kind: "item", aliases: [], quote });
    const files = { ...smallCampaign(), "Session 3.md": sessionNote(3, "Nessa Quill's men took the Tideglass.") };
    files["Nessa Quill.md"] = "---\ntype: npc\npublish: false\n---\n";
    const { vault, server } = await setUp((call) => {
      if (!asksFor("entities")(call) || !call.raw.includes("Tideglass")) return undefined;
      const good = [found("Tideglass", "men took the Tideglass"), found("Nessa Quill", "Nessa Quill's men")];
      return { entities: call.faults ? good : [...good, found("Sunblade", "They took the Sunblade")] };
    }, files);
    expect((await vault.run("write")).data.prose.discovered).toEqual(["Tideglass"]);
    expect(server.calls.find(({ faults }) => faults).faults[0]).toMatch(/quote for Sunblade is not in the record/);
    expect(await vault.read("Items & Artifacts/Tideglass.md")).toMatch(/canon_status: STUB[^]*men took the Tideglass/);
  });

  it("keeps the names that have a quote when one still has none after the repair, and does not ask again", async () => {
    const files = { ...smallCampaign(), "Session 3.md": sessionNote(3, "The men took the Tideglass.") };
    const entities = ["Tideglass", "Sunblade"].map((name) => ({
      name,
      kind: "item",
      aliases: [],
      quote: `the ${name}`,
    }));
    const { vault, write } = await setUp((call) => (asksFor("entities")(call) ? { entities } : undefined), files);
    expect(await vault.run("write")).toMatchObject({ errors: [], data: { prose: { discovered: ["Tideglass"] } } });
    expect(await write()).toEqual([]);
  });

  it.each([
    [
      "a strange name",
      "summary",
      { summary: [cited("The party met Zorgath.", "The party met")] },
      /names that are not in the slice: Zorgath/,
    ],
    [
      "a wrong number",
      "summary",
      { summary: [cited("She paid fifty gold.", "paid forty gold")] },
      /numbers that are not in the slice: 50/,
    ],
    [
      "a deed given to another",
      "summary",
      { summary: [cited("Corvin held the door.", "held the door")] },
      /says that Corvin held/,
    ],
    [
      "a false distinction",
      "distinction",
      { distinction_statistic: "crits" },
      /distinction_statistic must be equal to one of/,
    ],
    ["a wrong figure", "distinction", { distinction_note: "She has 2 kills." }, /one number alone/],
    [
      "the second call",
      "claims",
      { claims: [{ claim: "She held it", record_says: "No door was held.", finding: "unsupported" }] },
      /No door was held/,
    ],
  ])("is turned down for %s, after one repair", async (_, field, wrong, reason) => {
    const isTarget = (call) => asksFor(field)(call) && call.slice.session !== 2;
    const { vault, server, data } = await setUp((call) =>
      isTarget(call) ? { ...chronicler(call), ...wrong } : undefined,
    );
    expect((await vault.run("write")).errors).toEqual([expect.stringMatching(reason)]);
    expect(server.calls.filter(({ faults }) => faults).map(({ faults }) => faults.join())).toEqual([
      expect.stringMatching(reason),
    ]);
    expect(await data(field === "distinction" ? "Brakka.md" : "Session 1.md")).not.toHaveProperty("prose_by");
  });

  it("is not called in a dry run", async () => {
    const { vault, server } = await setUp();
    const before = await vault.snapshot();
    expect((await vault.run("write", { "dry-run": true })).summary.join()).toMatch(/Estimate: 13 calls/);
    expect([server.calls, await vault.snapshot()]).toEqual([[], before]);
  });
});

describe.each(["plain", "claude"])("prose by the %s writer", (writer) => {
  it("is withheld as soon as its source is made secret, and then written without it", async () => {
    const { vault, shown, write, health } = await setUp();
    await write({ writer });
    await vault.edit("Session 1.md", (text) => text.replace(/(Recap[^]*)(Maud Tarrow paid.*?bell\.)/, "$1%% $2 %%"));
    expect([await shown("Session 1.md", "summary"), await shown("Maud Tarrow.md", "epithet")]).toEqual([
      undefined,
      undefined,
    ]);
    expect(await shown("Ogre kill.md", "verse")).toBeDefined();
    expect(await health()).toContainEqual(expect.stringMatching(/^ORPHAN Session 1.md, summary/));

    const calls = await write({ writer });
    expect(JSON.stringify([calls.map(({ raw }) => raw), await shown("Session 1.md", "summary")])).not.toContain(
      "forty",
    );
    expect(await health()).toEqual([]);
  });

  it("outlives a link being woven in and a sentence being added", async () => {
    const { vault, shown, write } = await setUp();
    await write({ writer });
    await vault.edit("Session 1.md", (text) =>
      text.replace(/(Recap[^]*)in Saltmere\./, "$1in [[Saltmere]]. It rained."),
    );
    expect(await shown("Session 1.md", "summary")).toBeDefined();
  });

  it("shows no distinction that has stopped being true", async () => {
    const { vault, shown, write } = await setUp();
    await write({ writer });
    expect(await shown("Brakka.md", "distinction")).toBeDefined();
    await vault.storage.write("Wolf kill.md", killNote("Corvin", "Wolf", "Longbow", 2));
    expect(await shown("Brakka.md", "distinction")).toBeUndefined();
  });

  it("does not follow a copy of its note", async () => {
    const { vault, data, write } = await setUp();
    await write({ writer });
    const original = await vault.read("Session 2.md");
    await vault.storage.write(
      "S3.md",
      original.replace("number: 2", "number: 3").replace(/Recap[^]*/, "Recap\n\nThe ship sank.\n"),
    );
    await write(PLAIN);
    expect(await vault.read("Session 2.md")).toBe(original);
    expect((await data("S3.md")).summary).toBe("The ship sank.");
    expect((await data("S3.md")).vault_id).not.toBe((await data("Session 2.md")).vault_id);
  });

  it("is MALFORMED once it is given a shape that cannot be shown", async () => {
    const { set, write, health } = await setUp();
    await write({ writer });
    await set("Maud Tarrow.md", "epithet", "{ a: b }");
    expect(await health()).toEqual([expect.stringMatching(/^MALFORMED Maud Tarrow.md, epithet: It must be text/)]);
  });
});

it("exported requests are answered in one round, though discovery changes the cast", async () => {
  const vault = testVault({ ...smallCampaign(), "Session 3.md": sessionNote(3, "Corvin took the Tideglass.") });
  const before = await vault.snapshot();
  await vault.run("export-requests", { export: "out" });
  const exported = Object.entries(await vault.snapshot("out")).filter(([path]) => path.endsWith(".request.json"));
  expect(await vault.snapshot()).toMatchObject(before);
  for (const [index, [, text]] of exported.entries()) {
    const request = JSON.parse(text);
    const entities = [{ name: "Tideglass", kind: "item", aliases: [], quote: "took the Tideglass" }];
    const answer = request.id === "discovery/Session 3" ? { entities } : chronicler(request, index);
    await vault.storage.write(`out/${request.answer_file}`, JSON.stringify(answer));
  }
  const { errors, data } = await vault.run("import-answers", { import: "out" });
  expect([errors, data.model]).toEqual([[], { imported: exported.length, unused: [], waiting: [] }]);
  expect(await vault.read("Session 3.md")).toContain("prose_by: import");
  expect((await vault.run("write", { export: "again" })).summary).toContain("There was no request to export.");
});

it("calls no verse an orphan whose killer goes by a short name", async () => {
  const kill = "---\ntype: kill\nkiller: Ann\ncreature: Ogre\nsession: 1\n---\n";
  const { write, health } = await setUp(undefined, {
    ...smallCampaign(),
    "Ann Vale.md": "---\ntype: pc\n---\n",
    "k.md": kill,
  });
  await write(PLAIN);
  expect(await health()).toEqual([]);
});
