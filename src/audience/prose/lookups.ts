// What the plain writer and the model's requests both look up in a view.
import { groupBy, memo } from "../../basics/collections";
import type { Kill, PackItem } from "../../campaign/stats/records";
import { compareText } from "../../text/strings";
import { everySession, factText, type Page, type SessionView, type View } from "../player-view";
import { UNNAMED } from "../witnessed";
import { SOURCE, SOURCE_FIELDS } from "./sources";

export const isEnglish = ({ language }: View): boolean => language === "en";

export const isA = (page: Page | undefined, type: string): boolean => page?.lineage.includes(type) ?? false;

/** Whether the GM calls a session by its `number`. Otherwise that only gives its order, and must not be shown. */
export function isOwnNumber({ label, number, aside }: SessionView): boolean {
  return aside === undefined && label !== undefined && !label.full && Number(label.short) === number;
}

export const sessionsById = memo(
  (view: View) => new Map(everySession(view).map((session) => [session.page.id, session])),
);

export function factsOf(page: Page): Record<string, string | undefined> {
  return { name: page.name, ...Object.fromEntries(SOURCE_FIELDS.map((field) => [field, factText(page, field)])) };
}

export function factSources({ name, facts }: Page): string[] {
  return SOURCE_FIELDS.flatMap((field) => facts[field] ?? []).map(({ text }) => SOURCE.fact(name, text));
}

export const killsIn = memo((view: View) => groupBy(view.kills, ({ session }) => session));
export const killsBy = memo((view: View) => groupBy(view.kills, ({ by }) => by));
export const killsOf = memo((view: View) => groupBy(view.kills, ({ creatureId }) => creatureId));

export const killerOf = (view: View, { by }: Kill): string => view.pages.get(by)?.name ?? "";
export const killSource = (view: View, kill: Kill): string => SOURCE.kill(killerOf(view, kill), kill);

/** A character's greatest kills, with one of each kind of victim. */
export function notableKills(view: View, pc: Page): Kill[] {
  const named = (killsBy(view).get(pc.id) ?? []).filter(({ creature }) => creature);
  const kinds = new Map(named.reverse().map((kill) => [kill.creature, kill]));
  return [...kinds.values()]
    .sort((a, b) => (b.xp ?? 0) - (a.xp ?? 0) || (a.session ?? 0) - (b.session ?? 0))
    .slice(0, 6);
}

export const isRare = ({ rarity = "common" }: PackItem): boolean => !/^(common|none|mundane)$/i.test(rarity);

/** What a character carries, with the rare things first. */
export function notableItems(view: View, pc: Page): PackItem[] {
  const pack = view.stats.characters.find(({ id }) => id === pc.id)?.pack ?? [];
  const named = pack.filter(({ name }) => name !== UNNAMED);
  return named.sort((a, b) => Number(isRare(b)) - Number(isRare(a))).slice(0, 15);
}

/** The kills of each killer and kind of victim, the earliest first. */
export const likeKills = memo((view: View) => {
  const byDate = view.kills.every(({ date }) => date);
  const sooner = (a: Kill, b: Kill): number =>
    byDate ? compareText(a.date ?? "", b.date ?? "") : (a.session ?? 0) - (b.session ?? 0);
  // Of two like kills on one day, the second has the longer path, since "(2)" is added to its name.
  const inOrder = [...view.kills].sort((a, b) => sooner(a, b) || a.id.length - b.id.length);
  return groupBy(inOrder, ({ by, creature }) => `${by}\n${creature}`);
});
