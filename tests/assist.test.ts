import { expect, test } from "vitest";
import { cli, demoVault, readFolder, tempFolder } from "./support/disk";

test("the commands that need no model run on the demo vault, and show players nothing new", async () => {
  const vault = tempFolder(demoVault());
  const run = async (...args) => {
    const { status, json } = await cli([...args, "--vault", vault, "--json"]);
    expect({ status, ...json() }).toMatchObject({ status: 0, errors: [], warnings: [] });
    return json();
  };
  const visible = async () =>
    (await run("list", "--reveal", "all")).notes.filter(({ visibility }) => visibility !== "hidden");
  await run("ingest");
  const before = await visible();

  const asked = await run("ask", "Who guided the party up the pass?", "--save");
  expect(JSON.stringify(asked.sources.slice(0, 3))).toContain("Pim Gannet");
  expect((await run("ground")).notes).toHaveLength(5);
  expect((await run("prep", "--outline", "Adventure Outline")).beats).toHaveLength(9);
  expect((await run("slides")).slides).toBeGreaterThan(3);
  expect(await run("transcript")).toMatchObject({ session: 11 });
  expect((await run("physique", "dwarf", "--note", "Session 11")).changes).toHaveLength(1);

  expect(await visible()).toEqual(before);
  const drafts = Object.entries(readFolder(`${vault}/_Campaign`)).join();
  expect(drafts).not.toMatch(/imogen|rafael|kwame|noor|marguerite|osei|achterberg|quintero|tariq/i);
}, 120_000);
