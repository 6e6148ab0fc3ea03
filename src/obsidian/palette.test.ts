// @vitest-environment jsdom
import { setup } from "obsidian-test-mocks/setup";
import { expect, it, vi } from "vitest";
import { mockApp } from "../../tests/support/mock-app";
import { AREAS } from "../app/areas";
import { COMMANDS } from "../app/commands";
import { COMMAND_LINE_COMMANDS } from "../cli/commands";
import { generalHelp } from "../cli/help";
import { CONFIG_PATH } from "../conventions/schema/config";
import { DRAFT_ID_PREFIX, ID_FIELD } from "../vault/ledger";
import { storeModelSetting } from "./model-settings";
import { registerCommands, setListsAllCommands } from "./palette";

setup();

function palette(files, open?) {
  const [app, commands, launch] = [mockApp(files), [], vi.fn()];
  app.workspace.getActiveFile = () => (open ? app.vault.getFileByPath(open) : null);
  registerCommands({ app, addCommand: (command) => commands.push(command) }, launch);
  const listed = () => commands.filter(({ checkCallback }) => checkCallback(true)).map(({ id }) => id);
  return { app, commands, launch, listed };
}

it("has every command in exactly one area, and the everyday ones first in the help", () => {
  const all = [...COMMANDS, ...COMMAND_LINE_COMMANDS];
  expect(AREAS.flatMap(({ commands }) => Object.keys(commands)).sort()).toEqual(all.map(({ id }) => id).sort());
  expect(generalHelp(all)).toMatch(/^Usage.*\n\nEveryday\n {2}build [^]*\n\nTidy\n {2}organize /);
});

it("meets a new user with a short list, which grows with what applies", () => {
  const files = { "Maud.md": "A miller." };
  expect(palette(files).listed()).not.toContain("preview");
  const first = palette(files, "Maud.md").listed();
  expect(first).toEqual(expect.arrayContaining(["build", "init", "preview"]));
  expect(first.length).toBeLessThanOrEqual(15);

  const draft = `---\n${ID_FIELD}: ${DRAFT_ID_PREFIX}1\n---\n`;
  const { app, listed } = palette({ [CONFIG_PATH]: "", "Deck.md": draft }, "Deck.md");
  storeModelSetting(app, "writer", "claude");
  expect(listed()).toEqual(expect.arrayContaining(["undo", "deploy", "release", "rewrite"]));
  expect(listed()).not.toContain("init");
});

it("runs a command that it leaves out, as a hotkey does, and lists them all when asked to", () => {
  const { app, commands, launch, listed } = palette({});
  expect(listed()).not.toContain("weave");
  expect(launch).not.toHaveBeenCalled();
  for (const { checkCallback } of commands) checkCallback(false);
  expect(launch.mock.calls.flat()).toEqual(commands.map(({ id }) => id));
  setListsAllCommands(app, true);
  expect(listed()).toHaveLength(commands.length);
});
