// The status bar's two items for the open note: what players see of it, and its findings.
import { Menu, Notice, type Plugin } from "obsidian";
import { sightOf } from "../../audience/sight";
import type { Finding } from "../../features/audit/finding";
import { capitalize, count } from "../../text/phrasing";
import type { Runtime } from "../runtime";
import type { LiveFindings } from "./live-findings";
import { addNoteChoices } from "./publish-menu";

interface StatusButton {
  element: HTMLElement;
  /** Without a text it is hidden. */
  show: (text: string | undefined) => void;
}

function statusButton(plugin: Plugin, press: () => void): StatusButton {
  const element = plugin.addStatusBarItem();
  element.addClass("mod-clickable");
  element.setAttrs({ role: "button", tabindex: 0 });
  plugin.registerDomEvent(element, "click", press);
  plugin.registerDomEvent(element, "keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    press();
  });
  return {
    element,
    show(text) {
      element.setText(text ?? "");
      element.toggle(text !== undefined);
    },
  };
}

export function addStatusBar(
  plugin: Plugin,
  runtime: Runtime,
  audit: LiveFindings,
  openFindings: (findings: Finding[]) => void,
): void {
  const { live } = runtime;
  const findingsHere = (): Finding[] => audit.of(runtime.openPath());
  const findings = statusButton(plugin, () => openFindings(findingsHere()));
  const players = statusButton(plugin, () => {
    const note = live.noteAt(runtime.openPath());
    if (!note) return void new Notice(live.problem ?? "");
    const sight = sightOf(note.campaign, note.entity);
    const menu = new Menu().addItem((item) => item.setTitle(`${capitalize(sight.reason)}.`).setIsLabel(true));
    addNoteChoices(menu, () => Promise.resolve(runtime), note.entity.path, sight);
    const { left, top } = players.element.getBoundingClientRect();
    menu.showAtPosition({ x: left, y: top });
  });

  function update(): void {
    const note = live.noteAt(runtime.openPath());
    players.show(note ? sightOf(note.campaign, note.entity).summary : live.problem && "Players see: unknown");
    const { length } = findingsHere();
    findings.show(length > 0 ? count(length, "finding") : undefined);
  }
  update();
  live.onChange(update);
  audit.onChange(update);
  plugin.registerEvent(plugin.app.workspace.on("file-open", update));
}
