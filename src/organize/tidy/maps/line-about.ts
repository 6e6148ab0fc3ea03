import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { plainText } from "../../../campaign/view/player-text";
import { secretsOf } from "../../../campaign/view/visibility";
import { escapeMarkdown } from "../../../vault/markdown";
import { mergeSpans, subtractSpans } from "../../../vault/spans";
import { fieldOf, textOf } from "../../../vault/values";

const LONGEST = 140;
/** A line labelled as a description, or one of running text. */
const DESCRIBES =
  /^[-* ]*(?:description|role|title|summary|concept)[*:]+ (.+)|^((?:\p{L}|\[\[)(?!.*::).*[.!?。])\s*$/imu;
const ANY_LINE = /^[^#|\n]*\p{L}.*/mu;

/** The note's epithet or summary, else the first sentence that describes it, else its type. */
export function lineAbout(campaign: Campaign, entity: Entity): string {
  const { data, text, bodyStart, blocks } = entity.note;
  const cuts = mergeSpans([...secretsOf(campaign, entity), ...blocks.fences]);
  const body = subtractSpans({ start: bodyStart, end: text.length }, cuts)
    .map(({ start, end }) => text.slice(start, end))
    .join("");
  const given = textOf(fieldOf(data, "epithet", "summary", "description"));
  const line = given ?? DESCRIBES.exec(body)?.slice(1).find(Boolean) ?? ANY_LINE.exec(body)?.[0] ?? "";
  const [sentence = ""] = /^.{20,}?[.!?](?= \p{Lu})|^.*/u.exec(plainText(line.slice(0, 1000))) ?? [];
  const short = sentence.length > LONGEST ? `${sentence.slice(0, LONGEST).replace(/\s\S*$/, "")}…` : sentence;
  return escapeMarkdown(short || (campaign.schema.types.get(entity.type ?? "")?.label ?? "Note"));
}
