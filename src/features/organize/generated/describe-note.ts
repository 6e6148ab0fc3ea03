import { bodyWithout, secretsOf } from "../../../audience/open-parts";
import { plainText } from "../../../audience/player-text";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { oneLine, shorten } from "../../../markdown/writing";
import { sentenceStarts } from "../../../text/sentences";
import { fieldOf, textOf } from "../../../vault/values";

/** A first sentence that is no longer than this says too little, so the next one is kept with it. */
const SHORTEST = 31;
const LONGEST = 140;
const MOST_READ = 3000;
/** A line labelled as a description, or a paragraph of running text. */
const DESCRIBES =
  /^[-* ]*(?:description|role|title|summary|concept)[*:]+ (.+)|^((?:\*?\p{L}|\[\[)(?!.*::)(?:.*\r?\n(?=\p{L})){0,9}.*[.!?。].*)/imu;
const ANY_LINE = /^(?:\*?\p{L}|\[\[|[-*>] )(?!.*::|\[!).*/mu;

function opening(campaign: Campaign, entity: Entity): string {
  const { text, blocks } = entity.note;
  const body = bodyWithout(entity, [...secretsOf(campaign, entity), ...blocks.fences, ...blocks.callouts])
    .map(({ start, end }) => text.slice(start, end))
    .join("")
    .slice(0, MOST_READ);
  return DESCRIBES.exec(body)?.slice(1).find(Boolean) ?? ANY_LINE.exec(body)?.[0] ?? "";
}

/** The note's epithet or summary, else the first sentence outside its secrets that describes it. As plain text. */
export function describeNote(campaign: Campaign, entity: Entity): string {
  const { data, problem } = entity.note;
  // Where the properties cannot be parsed, they would be mistaken for the note's text.
  if (problem) return "";
  const given = textOf(fieldOf(data, "epithet", "summary", "description", "objective"));
  // A PC's note usually opens with rules text, so its ancestry and class describe it better.
  const sheet = ["race", "ancestry", "class"].flatMap((field) => textOf(fieldOf(data, field)) ?? []);
  const line = given ?? (entity.type === "pc" ? sheet.join(" ") : opening(campaign, entity));
  const text = oneLine(plainText(line));
  return shorten(
    text
      .slice(
        0,
        sentenceStarts(text).find((start) => start > SHORTEST),
      )
      .trimEnd(),
    LONGEST,
  );
}
