import { Modal, type App } from "obsidian";
import { render, type VNode } from "preact";

const open = new Set<Modal>();

/** The app leaves a dialog open when its plugin is turned off, and a run that waits for it would keep the vault's lock. */
export function closeDialogs(): void {
  for (const modal of open) modal.close();
}

/** Shows a component until it calls `finish`. Resolves to undefined if the dialog is dismissed. */
export function showDialog<T>(
  app: App,
  title: string,
  content: (finish: (value?: T) => void) => VNode,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const modal = new Modal(app);
    modal.setTitle(title);
    modal.modalEl.addClass("campaign-vault-dialog");
    modal.onClose = (): void => {
      open.delete(modal);
      render(null, modal.contentEl);
      resolve(undefined);
    };
    const finish = (value?: T): void => {
      resolve(value);
      modal.close();
    };
    render(content(finish), modal.contentEl);
    open.add(modal);
    modal.open();
  });
}
