// The menu items that show or hide a note or a folder. Each runs the Publish command, so Undo takes it back.
import type { Menu } from "obsidian";
import type { Sight } from "../../audience/sight";
import { APPROVED } from "../../ui/services";
import type { Runtime } from "../runtime";
import { tell } from "./tell";

const SECTION = "campaign-vault";

/** `sight` is undefined until the vault has been read. */
export function addNoteChoices(menu: Menu, runtime: () => Promise<Runtime>, path: string, sight?: Sight): void {
  const choices = [
    { to: "hidden", icon: "eye-off", title: "Hide from players" },
    { to: "card", icon: "id-card", title: `Show players ${sight?.card ?? "name only"}` },
    { to: "full", icon: "eye", title: `Show players ${sight?.full ?? "all but secrets"}` },
  ];
  for (const { to, icon, title } of choices) {
    menu.addItem((item) =>
      item
        .setSection(SECTION)
        .setTitle(title)
        .setIcon(icon)
        .setChecked(sight ? to === (sight.isSeen && sight.level === "hidden" ? "card" : sight.level) : null)
        .setDisabled(sight?.isLocked === true && to !== "hidden")
        .onClick(async () => tell(await (await runtime()).run("publish", { note: path, to, ...APPROVED }))),
    );
  }
}

export function addFolderChoices(menu: Menu, runtime: () => Promise<Runtime>, path: string): void {
  const choices = [
    { to: "hidden", icon: "eye-off", title: "Hide folder from players" },
    { to: "default", icon: "list", title: "Let each note decide what players see" },
    { to: "full", icon: "eye", title: "Show players the whole folder" },
  ];
  for (const { to, icon, title } of choices) {
    // A slip of the mouse must not show many notes, so only hiding goes without the review.
    const input = { note: `${path}/`, to, ...(to === "hidden" ? APPROVED : {}) };
    menu.addItem((item) =>
      item
        .setSection(SECTION)
        .setTitle(title)
        .setIcon(icon)
        .onClick(async () => tell(await (await runtime()).run("publish", input))),
    );
  }
}
