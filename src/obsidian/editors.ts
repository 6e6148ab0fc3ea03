import { MarkdownView, type App, type Editor, type MarkdownFileInfo } from "obsidian";

/** As an editor holds it. */
const typed = (text: string): string => text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");

/** Whether an editor holds only a part of its note, such as one cell of a table. */
export function holdsPartOfNote(editor: Editor, owner: MarkdownView | MarkdownFileInfo): boolean {
  return owner instanceof MarkdownView && typed(owner.getViewData()) !== editor.getValue();
}

/**
 * An editor saves two seconds after a keystroke, and a secret that was marked just now must count. A note that is only
 * open is not saved, since that would change its line endings.
 */
export async function saveEditors({ vault, workspace }: App): Promise<void> {
  for (const { view } of workspace.getLeavesOfType("markdown")) {
    // A tab that has not been shown yet has no editor.
    if (!(view instanceof MarkdownView) || !view.file) continue;
    // From the cache: a change on disk that the app has not seen yet is no reason to save over it.
    const saved = await vault.cachedRead(view.file).catch(() => undefined);
    if (saved !== undefined && typed(saved) !== typed(view.getViewData())) await view.save();
  }
}
