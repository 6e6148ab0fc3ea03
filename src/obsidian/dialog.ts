import { Modal, type App } from "obsidian";
import { render, type VNode } from "preact";

const open = new Set<Modal>();
/** By title, the dialogs that were dismissed with the GM's text in them, as by a slip on Escape. */
const dismissed = new Map<string, { subject: string; holder: HTMLElement }>();

/** The app leaves a dialog open when its plugin is turned off, and a run that waits for it would keep the vault's lock. */
export function closeDialogs(): void {
  for (const modal of open) modal.close();
  dismissed.clear();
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

/**
 * Shows a component until it calls `finish`. Resolves to undefined if the dialog is dismissed. With a `subject`, a
 * dismissed dialog comes back as it was left when it is next shown about the same one.
 */
export function showDialog<T>(
  app: App,
  title: string,
  content: (finish: (value?: T) => void) => VNode,
  subject?: string,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const last = dismissed.get(title);
    dismissed.delete(title);
    const holder = last && last.subject === subject ? last.holder : createDiv();
    let isFinished = false;
    render(content(finish), holder);
    const close = openDialog(app, title, holder, () => {
      if (isFinished || subject === undefined) render(null, holder);
      else dismissed.set(title, { subject, holder });
      resolve(undefined);
    });
    function finish(value?: T): void {
      isFinished = true;
      resolve(value);
      close();
    }
  });
}
