// Finds the names in the GM's own sessions that have no note, with no model. It goes by capitals, so it keeps to plain
// English prose: in an outline, a label or another language a capital means little.
import type { Pace } from "../../basics/pace";
import { flatMapPaced, paced } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import { opensSentence } from "../../campaign/names/mentions";
import { spottingNames, type SpottedName } from "../../campaign/names/spotting";
import { LOG_REGION } from "../../campaign/sessions/record";
import { FUNCTION_WORDS, withoutTitles } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { escapeRegExp } from "../../text/strings";
import { findRegion } from "../../vault/regions";
import type { PlayerView, SessionView } from "../player-view";
import { createNameFilter, holds, type NewName } from "./name-notes";
import { sentencesIn } from "./sentences";
import { storyOf } from "./story";

const textOf = (session: SessionView): string =>
  storyOf(session)
    .map(({ text }) => text)
    .join("\n");

function isEnglishProse(session: SessionView): boolean {
  const sentences = sentencesIn(session);
  const words = wordsOf(textOf(session)).split(" ");
  const isOutline = sentences.filter(({ label }) => label).length > sentences.length / 5;
  return !isOutline && words.filter((word) => FUNCTION_WORDS.has(word)).length > words.length / 4;
}

/** A capitalised word alone may be a spell or a month. A title, a kind of place or a meeting says more. */
function isClearlyNamed({ name, kind }: SpottedName, text: string): boolean {
  const places = [...text.matchAll(new RegExp(escapeRegExp(name), "g"))].map(({ index }) => index);
  const isMet = places.some((at) => /\b(met|named|called) $/.test(text.slice(Math.max(0, at - 10), at)));
  const isInside = places.some((at) => !opensSentence(text, at));
  return withoutTitles(name).length < name.replace(/^the /i, "").length || isMet || (kind !== "npc" && isInside);
}

export function isIngested({ byPath }: Campaign, { page }: SessionView): boolean {
  return Boolean(findRegion(byPath.get(page.id)?.note.text ?? "", LOG_REGION));
}

/** Each comes with the first session that names it. Ingested logs are left out: they were searched when filed. */
export async function findNewNames(
  campaign: Campaign,
  view: PlayerView,
  pace: Pace,
): Promise<[SessionView, NewName][]> {
  const typed = await flatMapPaced(view.sessions, pace, (session) =>
    !isIngested(campaign, session) && isEnglishProse(session) ? session : [],
  );
  if (typed.length === 0) return [];
  const known = [
    ...campaign.entities.flatMap(({ name, aliases }) => [name, ...aliases]),
    ...view.kills.flatMap(({ creature = "", method = "" }) => [creature, method]),
    ...view.sessions.map(({ inGameDate = "" }) => inGameDate.replace(/\d+/g, "").trim()),
  ];
  const ifNew = createNameFilter(campaign);
  const texts = typed.map(textOf);
  return flatMapPaced(await paced(spottingNames(texts, known), pace), pace, (spotted): [SessionView, NewName][] => {
    const { name, kind, aliases, firstText } = spotted;
    const [session, text = ""] = [typed[firstText], texts[firstText]];
    const quote = isClearlyNamed(spotted, text) && text.split("\n").find((sentence) => holds(sentence, name));
    const found = quote && ifNew({ name, kind, aliases, quote });
    return session && found ? [[session, found]] : [];
  });
}
