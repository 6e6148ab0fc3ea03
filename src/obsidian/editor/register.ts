// What the editor's aids register when the plugin loads. Their code is evaluated only once a note is open.
import { TFolder, type Menu, type Plugin, type TAbstractFile } from "obsidian";
import type { Runtime } from "../runtime";
import type { EditorAids } from "./aids";
import { addFolderChoices, addNoteChoices } from "./publish-menu";

export function registerEditorAids(plugin: Plugin, runtime: () => Promise<Runtime>): void {
  const { workspace } = plugin.app;
  let isUnloaded = false;
  let starting: Promise<EditorAids | undefined> | undefined;
  let aids: EditorAids | undefined;
  plugin.register(() => (isUnloaded = true));

  async function load(): Promise<EditorAids | undefined> {
    const [started, { startEditorAids }] = [await runtime(), await import("./aids")];
    return (aids = isUnloaded ? undefined : startEditorAids(plugin, started));
  }
  const start = (): Promise<EditorAids | undefined> => (starting ??= load());
  const startForNote = (): void => void (workspace.getActiveFile()?.extension === "md" && start());
  workspace.onLayoutReady(startForNote);
  plugin.registerEvent(workspace.on("file-open", startForNote));

  function addToFileMenu(menu: Menu, file: TAbstractFile): void {
    if (file instanceof TFolder) {
      if (!file.isRoot()) addFolderChoices(menu, runtime, file.path);
    } else if (file.path.endsWith(".md")) addNoteChoices(menu, runtime, file.path, aids?.sightOf(file.path));
  }
  plugin.registerEvent(workspace.on("file-menu", addToFileMenu));

  plugin.addCommand({
    id: "make-secret",
    name: "Players: Make selection secret",
    icon: "eye-off",
    editorCheckCallback(checking, editor, owner) {
      if (!owner.file || !editor.somethingSelected()) return false;
      if (!checking) void start().then((started) => started?.makeSecret(editor, owner));
      return true;
    },
  });
}
