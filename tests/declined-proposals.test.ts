import { expect, it } from "vitest";
import { testVault } from "./support/memory";

const FILES = {
  "People/Maud Eller.md": "---\ntype: npc\n---\nA miller.\n",
  "NPCs/Old Tom.md": "A ferryman who owes Maud Eller money.\n",
  "Diary/First night.md": "---\ntype: session\nsession_number: 1\nstatus: played\n---\nWe met Old Tom.\n",
};

/** A vault whose GM answers each review as `decide` does. */
function reviewed(decide) {
  const reviews = [];
  const review = async (one) => (reviews.push(one), decide(one));
  return { ...testVault(FILES, { canAsk: true, review }), reviews };
}
const titles = (proposals) => proposals.map(({ title }) => title);
const declineAll = (review) => (review.decline(review.proposals), []);

it("ticks in Organize only the notes without a type, unless a part was chosen", async () => {
  const vault = reviewed(() => undefined);
  await vault.run("organize");
  await vault.run("organize", { only: "filing" });
  const [whole, filing] = vault.reviews.map(({ proposals, isAnnounced }) => titles(proposals.filter(isAnnounced)));
  expect(titles(vault.reviews[0].proposals)).toContainEqual(expect.stringMatching(/^File /));
  expect(whole).toEqual([expect.stringMatching(/^Add type.* to Old Tom$/)]);
  expect(filing).toContainEqual(expect.stringMatching(/^File /));
});

it("does not repeat a declined proposal, even once its note has moved, until asked to", async () => {
  const vault = reviewed(declineAll);
  await vault.run("weave");
  const declined = titles(vault.reviews[0].proposals);
  expect(declined).toContain("Link Maud Eller");
  expect(await vault.read("_meta/ledger.json")).not.toMatch(/Maud|Tom/);

  await vault.storage.write("NPCs/Ferry/Old Tom.md", FILES["NPCs/Old Tom.md"]);
  await vault.storage.remove("NPCs/Old Tom.md");
  expect(await vault.run("weave")).toMatchObject({ hasDeclined: true, data: { proposals: [] } });
  expect(vault.reviews).toHaveLength(1);

  vault.host.review = async ({ proposals }) => proposals;
  const again = await vault.run("weave", { declined: true });
  expect(titles(again.data.proposals).sort()).toEqual(declined.sort());
  expect(await vault.read("NPCs/Ferry/Old Tom.md")).toContain("[[Maud Eller]]");
});

it("declines nothing when a review is cancelled, and Undo takes a refusal back", async () => {
  const answers = [() => undefined, declineAll, () => undefined];
  const vault = reviewed((review) => answers.shift()(review));
  for (const id of ["weave", "weave", "undo", "weave"]) await vault.run(id);
  const [first, ...later] = vault.reviews.map(({ proposals }) => titles(proposals));
  expect(later).toEqual([first, first]);
});

it("never sets aside what the GM asks for by name", async () => {
  const vault = reviewed(() => undefined);
  await vault.run("publish", { note: "Old Tom" });
  expect(vault.reviews[0].decline).toBeUndefined();
});
