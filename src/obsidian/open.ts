import { FileSystemAdapter, Notice, Platform, type App } from "obsidian";

export async function openNote({ vault, workspace }: App, path: string, line?: number): Promise<void> {
  const file = vault.getFileByPath(path);
  if (file) await workspace.getLeaf(false).openFile(file, line ? { eState: { line: line - 1 } } : undefined);
  else new Notice(`${path} no longer exists.`);
}

export function openSite({ vault: { adapter } }: App, path: string): void {
  if (Platform.isDesktopApp && adapter instanceof FileSystemAdapter) window.open(adapter.getFilePath(path));
  else new Notice(`The site is at ${path}. Open it in a browser, or publish its folder.`);
}
