// `_meta/index.md`: the whole campaign on one page, for the GM.
import { hasType, ofType, storyNotes, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { chapterOf, chaptersOf, sessionOf, sessionsOf, type Session } from "../campaign/sessions";
import { plainText } from "../campaign/view/player-text";
import { groupBy } from "../vault/collections";
import type { Draft } from "../vault/draft";
import { LOG_PATH } from "../vault/journal";
import type { Pace } from "../vault/pace";
import { mergeSpans, subtractSpans } from "../vault/spans";
import { capitalize, compareText, fold } from "../vault/text";
import { fieldOf, textOf } from "../vault/values";
import { bullets, section, wordingFor, type Wording } from "./wording";

export const RECENT_HEADING = "## Recent changes";
const LONGEST_LINE = 120;
const RECENT = 10;

/** The first sentence of a note's own prose, outside its secrets. */
function firstSentence({ schema }: Campaign, { note }: Entity): string {
  const cuts = mergeSpans([...note.secrets(schema.isSecretHeading).spans, ...note.blocks.fences]);
  const open = subtractSpans({ start: note.bodyStart, end: Math.min(note.text.length, note.bodyStart + 3000) }, cuts);
  const text = open.map(({ start, end }) => note.text.slice(start, end)).join("");
  return plainText(/^(?:\p{L}|\[\[|\*\p{L}).*(?:\r?\n\p{L}.*)*/mu.exec(text)?.[0] ?? "");
}

function aboutLine(campaign: Campaign, entity: Entity): string {
  const given = textOf(fieldOf(entity.note.data, "epithet", "summary", "description", "objective"));
  // A character sheet's first sentence is usually a rule.
  const sheet = ["race", "ancestry", "class"].flatMap((field) => textOf(fieldOf(entity.note.data, field)) ?? []);
  const line = given ?? (entity.type === "pc" ? sheet.join(" ") : firstSentence(campaign, entity));
  const about = line.replace(/\s+/g, " ").replace(/(.{30}[.!?]) .*/, "$1");
  return about.length > LONGEST_LINE ? `${about.slice(0, LONGEST_LINE).replace(/ \S*$/, "")}…` : about;
}

function narrative(campaign: Campaign, { link, text }: Wording): string {
  const scenes = groupBy(
    ofType(campaign, "scene"),
    (scene) => sessionOf(campaign, scene) ?? chapterOf(campaign, scene),
  );
  const sessions = groupBy(sessionsOf(campaign), ({ chapter }) => chapter);
  const indent = (line: string): string => `  ${line}`;
  const sceneLine = (scene: Entity): string => `- ${link(scene)}, ${text(textOf(scene.note.data.status) ?? "a")} scene`;
  const sessionLines = (session: Session): string[] => {
    const { entity, played, date, twins, plan, playNotes, wrapUp } = session;
    const state = played ? `played${date ? ` ${date}` : ""}` : "not played";
    const title = textOf(entity.note.data.title);
    const documents = [...twins.map((twin) => twin.entity), plan, playNotes, wrapUp].flatMap((one) => one ?? []);
    const below = [...documents.map((one) => `- ${link(one)}`), ...(scenes.get(session) ?? []).map(sceneLine)];
    return [`- ${link(entity)}${title ? `: ${text(title)}` : ""} (${state})`, ...below.map(indent)];
  };
  const within = (chapter?: Session["chapter"]): string[] => [
    ...(sessions.get(chapter) ?? []).flatMap(sessionLines),
    ...(scenes.get(chapter) ?? []).map(sceneLine),
  ];
  const chapters = chaptersOf(campaign).flatMap((chapter) => [
    `- ${link(chapter.entity)}`,
    ...within(chapter).map(indent),
  ]);
  return [...ofType(campaign, "campaign").map((entity) => `- ${link(entity)}`), ...chapters, ...within()].join("\n");
}

function recentChanges(campaign: Campaign, { link, text }: Wording): string {
  const stamped = storyNotes(campaign).flatMap((entity) => {
    const stamp = textOf(fieldOf(entity.note.data, "lastUpdated", "updated", "modified")) ?? "";
    return /^\d{4}-\d\d-\d\d/.test(stamp) ? [{ date: stamp.slice(0, 10), what: () => link(entity) }] : [];
  });
  const log = campaign.vault.notes.get(LOG_PATH)?.text ?? "";
  // Its own rebuilding is left out, or it would never be up to date.
  const runs = [...log.matchAll(/^## \[([\d-]+)\] (?!index )\S+ \| (.*)/gm)].reverse();
  const changes = [...runs.map(([, date = "", title = ""]) => ({ date, what: () => text(title) })), ...stamped];
  const latest = changes.sort((a, b) => compareText(b.date, a.date)).slice(0, RECENT);
  return bullets(latest.map(({ date, what }) => `${date}: ${what()}`));
}

export async function indexContent(campaign: Campaign, draft: Draft, pace: Pace): Promise<string> {
  const wording = wordingFor(campaign, draft);
  const { link, text } = wording;
  const { types } = campaign.schema;
  const listed = storyNotes(campaign)
    .filter((entity) => hasType(campaign, entity, "entity") || (entity.type !== null && !types.has(entity.type)))
    .map((entity) => ({ entity, key: fold(entity.name) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ entity }) => entity);
  const byType = groupBy(listed, ({ type }) => type ?? "");

  const parts = section("## Narrative structure", narrative(campaign, wording));
  for (const type of new Set([...types.keys(), ...byType.keys()])) {
    const lines: string[] = [];
    for (const entity of byType.get(type) ?? []) {
      await pace();
      const about = entity.canon === "SUPERSEDED" ? "superseded" : text(aboutLine(campaign, entity));
      lines.push(link(entity) + (about ? `: ${about}` : ""));
    }
    parts.push(...section(`## ${text(types.get(type)?.plural ?? capitalize(type))} (${lines.length})`, bullets(lines)));
  }
  const stubs = listed.filter(({ canon }) => canon === "STUB").map((entity) => link(entity));
  parts.push(...section(`## Stubs (${stubs.length})`, bullets(stubs)));
  parts.push(`${RECENT_HEADING}\n\n${recentChanges(campaign, wording) || "None yet."}`);
  return parts.join("\n\n");
}
