// `_meta/index.md`: the whole campaign on one page, for the GM.
import { groupBy } from "../../../basics/collections";
import { type Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, ofType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { propertiesOf } from "../../../campaign/sessions/references";
import { chapterOf, chaptersOf, sessionOf, sessionsOf, type Session } from "../../../campaign/sessions/sessions";
import { bullets, paragraphs, section } from "../../../markdown/writing";
import { fold } from "../../../text/fold";
import { capitalize } from "../../../text/phrasing";
import { compareText } from "../../../text/strings";
import type { Draft } from "../../../vault/draft";
import { LOG_PATH } from "../../../vault/journal";
import { fieldOf, textOf } from "../../../vault/values";
import { describeNote } from "./describe-note";
import { noteTextFor, type NoteText } from "./note-text";

export const RECENT_HEADING = "## Recent changes";
const RECENT = 10;

async function narrative(campaign: Campaign, { link, text }: NoteText, pace: Pace): Promise<string> {
  const scenes = groupBy(
    ofType(campaign, "scene"),
    (scene) => sessionOf(campaign, scene) ?? chapterOf(campaign, scene),
  );
  const sessions = groupBy(sessionsOf(campaign), ({ chapter }) => chapter);
  const indent = (line: string): string => `  ${line}`;
  const sceneLine = (scene: Entity): string => `- ${link(scene)}, ${text(textOf(scene.note.data.status) ?? "a")} scene`;
  const sessionLines = (session: Session): string[] => {
    const { entity, played, date, otherNotes, plan, playNotes, wrapUp } = session;
    const state = played ? `played${date ? ` ${date}` : ""}` : "not played";
    const title = textOf(propertiesOf(entity).title);
    const documents = [...otherNotes.map((other) => other.entity), plan, playNotes, wrapUp].flatMap((one) => one ?? []);
    const below = [...documents.map((one) => `- ${link(one)}`), ...(scenes.get(session) ?? []).map(sceneLine)];
    return [`- ${link(entity)}${title ? `: ${text(title)}` : ""} (${state})`, ...below.map(indent)];
  };
  const within = (chapter?: Session["chapter"]): string[] => [
    ...(sessions.get(chapter) ?? []).flatMap(sessionLines),
    ...(scenes.get(chapter) ?? []).map(sceneLine),
  ];
  const chapters = await flatMapPaced(chaptersOf(campaign), pace, (chapter) => [
    `- ${link(chapter.entity)}`,
    ...within(chapter).map(indent),
  ]);
  return [...ofType(campaign, "campaign").map((entity) => `- ${link(entity)}`), ...chapters, ...within()].join("\n");
}

async function recentChanges(campaign: Campaign, { link, text }: NoteText, pace: Pace): Promise<string> {
  const stamped = await flatMapPaced(storyNotes(campaign), pace, (entity) => {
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
  const wording = noteTextFor(campaign, draft);
  const { link, text } = wording;
  const { types } = campaign.schema;
  const listed = storyNotes(campaign)
    .filter((entity) => hasType(campaign, entity, "entity") || (entity.type !== null && !types.has(entity.type)))
    .map((entity) => ({ entity, key: fold(entity.name) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ entity }) => entity);
  const byType = groupBy(listed, ({ type }) => type ?? "");

  await pace();
  const parts = [section("Narrative structure", await narrative(campaign, wording, pace))];
  for (const type of new Set([...types.keys(), ...byType.keys()])) {
    const lines = await flatMapPaced(byType.get(type) ?? [], pace, (entity) => {
      const about = entity.canon === "SUPERSEDED" ? "superseded" : text(describeNote(campaign, entity));
      return link(entity) + (about ? `: ${about}` : "");
    });
    parts.push(section(`${text(types.get(type)?.plural ?? capitalize(type))} (${lines.length})`, bullets(lines)));
  }
  const stubs = await flatMapPaced(listed, pace, (entity) => (entity.canon === "STUB" ? link(entity) : []));
  parts.push(section(`Stubs (${stubs.length})`, bullets(stubs)));
  parts.push(`${RECENT_HEADING}\n\n${(await recentChanges(campaign, wording, pace)) || "None yet."}`);
  return paragraphs(...parts);
}
