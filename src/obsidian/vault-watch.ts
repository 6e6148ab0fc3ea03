import type { App, EventRef, TAbstractFile } from "obsidian";

/** Obsidian saves a note every two seconds while it is typed in, so a longer pause means that the typing has stopped. */
const QUIET_MS = 2500;

export function onFileChange({ vault }: App, changed: (file: TAbstractFile) => void): EventRef[] {
  return [
    vault.on("modify", changed),
    vault.on("create", changed),
    vault.on("delete", changed),
    vault.on("rename", changed),
  ];
}

/** Calls back once the vault's files have changed and then rested. Returns the function that stops it. */
export function watchVault(app: App, matters: (path: string) => boolean, listener: () => void): () => void {
  let timer: number | undefined;
  const events = onFileChange(app, ({ path }) => {
    if (!matters(path)) return;
    window.clearTimeout(timer);
    timer = window.setTimeout(listener, QUIET_MS);
  });
  return () => {
    window.clearTimeout(timer);
    for (const event of events) app.vault.offref(event);
  };
}
