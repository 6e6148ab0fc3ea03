import type { Page, PlayerView } from "../campaign/view/player-view";
import { extensionOf } from "../vault/paths";
import { hash, wordsOf } from "../vault/text";

const WITHOUT_PAGE = ["kill", "rolls", "experience"];

export function hasOwnPage({ lineage }: Page): boolean {
  return !WITHOUT_PAGE.some((type) => lineage.includes(type));
}

/** The file of each page, by id. Names make them, never paths, which may hold a real name. */
export function pageAddresses(view: PlayerView): Map<string, string> {
  const taken = new Set(["index", "chronicle", "wiki"]);
  const addresses = new Map<string, string>();
  for (const page of [...view.pages.values()].filter(hasOwnPage)) {
    const slug = wordsOf(page.name).replace(/ /g, "-").slice(0, 60) || "page";
    let free = slug;
    for (let n = 2; taken.has(free); n++) free = `${slug}-${n}`;
    taken.add(free);
    addresses.set(page.id, `${free}.html`);
  }
  return addresses;
}

export function imageAddress(path: string): string {
  return `images/${hash(path)}.${extensionOf(path)}`;
}
