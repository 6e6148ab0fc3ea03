import { expect, test } from "vitest";
import { atOnce } from "../basics/paced";
import { gatherPhrases } from "../site/export/hidden";
import { siftInTurn } from "../site/export/sift";
import { indexScript } from "../site/search-index";
import { siftBatch } from "./second-thread";
import { threadSifter } from "./thread-sifter";

const SECRET = "she sold the ferry to the king";
const watch = { hidden: atOnce(gatherPhrases([SECRET])), marks: [] };

const pages = Array.from({ length: 90 }, (_, n) => ({
  address: `${n}.html`,
  render: () => `<p>${n % 7 === 0 ? SECRET : n}</p>${"<br>".repeat(15_000)}`,
}));
const parts = [0, 1, 2].map((n) => {
  const entries = () => [[`["${n}.html"]`, "", "", `**${SECRET}**`]];
  return { address: `search/${n}.js`, entries, render: () => indexScript(entries()) };
});
const withoutBytes = ({ digest, suspects }) => ({ digest, suspects });

test.each([
  ["keeps up", false],
  ["answers nothing until every page is rendered", true],
])("every file is sifted, in order, when the second thread %s", async (_, isSlow) => {
  let finish;
  const finished = new Promise((done) => (finish = done));
  const files = [...pages, ...parts, { address: "index.html", render: () => (finish(), "Home") }];
  let sent = 0;
  async function ask(task, batch) {
    if (isSlow) await finished;
    if (task !== "sift") return undefined;
    sent += batch.length;
    return siftBatch(structuredClone(batch), watch);
  }

  const sifted = [];
  for await (const one of threadSifter(() => ask)(files, watch)) sifted.push(withoutBytes(one));
  expect(sifted).toEqual([...siftInTurn(files, watch)].map(withoutBytes));
  expect(sifted.filter(({ suspects }) => suspects.length > 0)).toHaveLength(13 + parts.length);
  expect(sent < files.length).toBe(isSlow);
});
