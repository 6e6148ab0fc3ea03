import { expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { viewFor } from "../player-view";
import { TABLE } from "../reader";
import { proseHealth } from "./health";

it("takes a hidden kill's killer by a short name, as the statistics do", async () => {
  const kill = (killer) => `---\ntype: kill\npublish: false\nkiller: ${killer}\nverse: It fell.\n---\n`;
  const campaign = await campaignOf({ "PCs/Pell Underbough.md": "", "A.md": kill("Pell"), "B.md": kill("Nobody") });
  const problems = await proseHealth(campaign, await viewFor(campaign, TABLE));
  expect(problems.filter(({ kind }) => kind === "ORPHAN").map(({ path }) => path)).toEqual(["B.md"]);
});
