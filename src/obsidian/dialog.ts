import { Modal, type App } from "obsidian";
import { render, type VNode } from "preact";

const open = new Set<Modal>();

/** The app leaves a dialog open when its plugin is turned off, and a run that waits for it would keep the vault's lock. */
export function closeDialogs(): void {
  for (const modal of open) modal.close();
}

/** Opens a dialog around `content`, which outlives it. Returns the function that closes it. */
export function openDialog(app: App, title: string, content: HTMLElement, onClose: () => void): () => void {
  const modal = new Modal(app);
  modal.setTitle(title);
  modal.modalEl.addClass("campaign-vault-dialog");
  modal.contentEl.append(content);
  modal.onClose = (): void => {
    open.delete(modal);
    onClose();
  };
  open.add(modal);
  modal.open();
  return () => void (open.has(modal) && modal.close());
}

/** Shows a component until it calls `finish`. Resolves to undefined if the dialog is dismissed. */
export function showDialog<T>(
  app: App,
  title: string,
  content: (finish: (value?: T) => void) => VNode,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const holder = createDiv();
    render(content(finish), holder);
    const close = openDialog(app, title, holder, () => {
      render(null, holder);
      resolve(undefined);
    });
    function finish(value?: T): void {
      resolve(value);
      close();
    }
  });
}
