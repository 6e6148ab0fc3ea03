import { pluginPage, showDialogs } from "./plugin-page";

/** Stands in for the app around a real CodeMirror: an open note, a status bar, menus and notices. */
function drawApp() {
  const { app, plugin, obsidian, modules } = window;
  const { EditorView } = modules["@codemirror/view"];
  const { Compartment } = modules["@codemirror/state"];
  const [main, footer] = [document.body.createEl("main"), document.body.createEl("footer")];
  const extensions = new Compartment();
  let file = null;

  app.workspace.getActiveFile = () => file;
  plugin.addStatusBarItem = () => footer.createDiv();
  plugin.registerEditorExtension = (added) => {
    plugin.editorExtensions__.push(added);
    window.view?.dispatch({ effects: extensions.reconfigure([...plugin.editorExtensions__]) });
  };
  window.notices = [];
  obsidian.Notice.prototype.constructor__ = (message) => void window.notices.push(message);
  obsidian.Menu.prototype.showAtPosition = function () {
    const menu = document.body.createDiv({ attr: { role: "menu" } });
    for (const item of this.menuItems__) {
      const attr = { role: "menuitemradio", "aria-checked": item.checked__ === true };
      const button = menu.createEl("button", { text: item.title__, attr });
      button.disabled = item.disabled__ || item.isLabel__;
      button.onclick = () => (menu.remove(), item.onClick__());
    }
  };
  window.showMenu = (event, ...args) => {
    const menu = new obsidian.Menu();
    app.workspace.trigger(event, menu, ...args);
    menu.showAtPosition();
  };

  const offsetToPos = (offset) => {
    const line = window.view.state.doc.lineAt(offset);
    return { line: line.number - 1, ch: offset - line.from };
  };
  const posToOffset = ({ line, ch }) => window.view.state.doc.line(line + 1).from + ch;
  window.editor = {
    offsetToPos,
    posToOffset,
    getValue: () => window.view.state.doc.toString(),
    getCursor: (side = "head") => offsetToPos(window.view.state.selection.main[side]),
    listSelections: () => window.view.state.selection.ranges,
    somethingSelected: () => !window.view.state.selection.main.empty,
    replaceRange: (insert, from, to) =>
      window.view.dispatch({ changes: { from: posToOffset(from), to: posToOffset(to), insert } }),
    focus: () => window.view.focus(),
  };

  window.save = () => app.vault.modify(file, window.editor.getValue());
  app.vault.on("modify", async (changed) => {
    const insert = changed === file && (await app.vault.read(file));
    if (insert && insert !== window.editor.getValue())
      window.view.dispatch({ changes: { from: 0, to: window.view.state.doc.length, insert } });
  });
  window.openNote = async (path) => {
    file = app.vault.getFileByPath(path);
    const doc = await app.vault.read(file);
    window.view?.destroy();
    const info = obsidian.editorInfoField.init(() => ({ file }));
    const own = extensions.of([...plugin.editorExtensions__]);
    window.view = new EditorView({ parent: main, doc, extensions: [info, EditorView.lineWrapping, own] });
    app.workspace.trigger("file-open", file);
  };
}

const STYLE = `
  :root { --color-purple: #a882ff; --color-blue: #027aff; --color-orange: #e9973f; --font-interface: sans-serif; }
  :root.light { color-scheme: light; --background-primary: #fff; --text-normal: #222; --text-muted: #5c5c5c;
    --text-accent: #6a45d8; --text-error: #e93147; --text-warning: #ec7500; --color-purple: #7852ee;
    --color-blue: #086ddd; --color-green: #08b94e; --color-orange: #ec7500; }
  :where(.light) button:not([class]) { background: #eee; }
  .cm-editor .cm-scroller { font-family: sans-serif; }
  footer { display: flex; justify-content: end; gap: 12px; font-size: 12px; }`;

/** The built plugin, with `openNote(path)`, `view`, `editor`, `save()`, `showMenu(event, …)` and `notices`. */
export async function editorPage(browser, files, beforeLoad?) {
  const page = await pluginPage(browser, files, beforeLoad);
  await showDialogs(page);
  await page.addStyleTag({ content: STYLE });
  await page.evaluate(drawApp);
  return page;
}
