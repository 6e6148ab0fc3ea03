// @vitest-environment jsdom
import { MarkdownView } from "obsidian";
import { setup } from "obsidian-test-mocks/setup";
import { expect, it } from "vitest";
import { mockApp } from "../../tests/support/mock-app";
import { commandNamed } from "../app/commands";
import { perform } from "../commands/perform";
import { readText } from "../vault/storage";
import { obsidianHost } from "./host";

setup();

/** An editor that holds `text`, and saves it only when told to. */
function editor(app, path, text) {
  const file = app.vault.getFileByPath(path);
  const own = { file, getViewData: () => text, save: () => app.vault.modify(file, text) };
  return Object.assign(Object.create(MarkdownView.prototype), own);
}

it("counts what was typed a moment ago, and leaves a note that is only open as it is", async () => {
  const files = { "Maud.md": "---\npublish: true\n---\n", "Open.md": "\ufeffOne\r\nTwo\r\n" };
  const app = mockApp(files);
  const deferred = {};
  const views = [editor(app, "Maud.md", "---\npublish: false\n---\n"), editor(app, "Open.md", "One\nTwo\n"), deferred];
  app.workspace.getLeavesOfType = () => views.map((view) => ({ view }));
  const host = obsidianHost(app);
  const { data } = await perform(host, commandNamed("list"), {});
  expect(data.notes[0]).toMatchObject({ path: "Maud.md", visibility: "hidden" });
  expect(await readText(host.storage, "Open.md")).toBe(files["Open.md"]);
});

it("reports a file that cannot be read, and does not try it as text", async () => {
  const app = mockApp({ "Maud.md": "Text" });
  app.vault.adapter.readBinary = () => Promise.reject(Object.assign(new Error("busy"), { code: "EBUSY" }));
  await expect(obsidianHost(app).storage.read("Maud.md")).rejects.toThrow("another program has it open");
});

it.each(["Chat/Requests/", "Chat\\Requests", "Chat//Requests"])("finds the folder typed as %s", async (typed) => {
  const { storage, inVault } = obsidianHost(mockApp({ "Chat/Requests/a.answer.json": "{}" })).folder(typed);
  expect([inVault, await storage.list("")]).toEqual(["Chat/Requests", [{ path: "a.answer.json" }]]);
});
