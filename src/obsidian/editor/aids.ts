// Starts all that the plugin shows in and around the editor.
import { MarkdownView, type Editor, type MarkdownFileInfo, type Plugin } from "obsidian";
import { sightOf, type Sight } from "../../audience/sight";
import type { Finding } from "../../features/audit/finding";
import type { Runtime } from "../runtime";
import { settleFindings } from "./finding-dialog";
import { findingMarks } from "./finding-marks";
import { LiveFindings } from "./live-findings";
import { makeSelectionSecret } from "./make-secret";
import { readingViewTints } from "./reading-view";
import { secretTints } from "./secret-tints";
import { addStatusBar } from "./status-bar";

export interface EditorAids {
  sightOf(path: string): Sight | undefined;
  makeSecret(editor: Editor, owner: MarkdownFileInfo): Promise<void>;
}

export function startEditorAids(plugin: Plugin, runtime: Runtime): EditorAids {
  const { app } = plugin;
  const { live } = runtime;
  const audit = new LiveFindings(live);
  const openFindings = (findings: Finding[]): void => void settleFindings(app, runtime, findings);
  const makeSecret = (editor: Editor, owner: MarkdownFileInfo): Promise<void> =>
    makeSelectionSecret(runtime.host, live, editor, owner);

  plugin.registerEditorExtension([secretTints(live), findingMarks(live, audit, openFindings)]);
  plugin.registerMarkdownPostProcessor(readingViewTints(live));
  // The note that is already open was drawn before the post processor was there.
  for (const { view } of app.workspace.getLeavesOfType("markdown"))
    if (view instanceof MarkdownView) view.previewMode.rerender(true);
  addStatusBar(plugin, runtime, audit, openFindings);

  plugin.registerEvent(
    app.workspace.on("editor-menu", (menu, editor, owner) => {
      const { file } = owner;
      if (!file) return;
      const add = (title: string, icon: string, act: () => unknown): unknown =>
        menu.addItem((item) => item.setTitle(title).setIcon(icon).onClick(act));
      if (editor.somethingSelected()) add("Make selection secret", "eye-off", () => makeSecret(editor, owner));
      const findings = audit.onLines(file.path, editor.getValue()).get(editor.getCursor().line + 1);
      if (findings) add("Fix or dismiss finding", "alert-triangle", () => openFindings(findings));
    }),
  );

  return {
    makeSecret,
    sightOf(path) {
      const note = live.noteAt(path);
      return note && sightOf(note.campaign, note.entity);
    },
  };
}
