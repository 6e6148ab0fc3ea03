// A creature's figures, from a Fantasy Statblocks block.
import type { VNode } from "preact";
import type { StatBlock } from "../../audience/blocks/block";
import { imageOf } from "../images";
import type { Drawing } from "./drawing";

const ABILITIES = ["Str", "Dex", "Con", "Int", "Wis", "Cha"];
const LABELS = new Map([
  ["saves", "Saves"],
  ["skillsaves", "Skills"],
]);

function withModifier(score: string): string {
  if (!/^[1-9]\d?$/.test(score)) return score;
  const modifier = Math.floor((Number(score) - 10) / 2);
  return `${score} (${modifier < 0 ? "−" : "+"}${Math.abs(modifier)})`;
}

export function statBlock(block: StatBlock, { site, filledWith }: Drawing): VNode {
  const { name, summary, abilities, lines, sections } = block;
  const image = imageOf(site, block.image, "text");
  const labelOf = (field: string): string =>
    LABELS.has(field) ? site.say(LABELS.get(field) ?? "") : site.field(field);
  return (
    <div class="statblock">
      {image && <img {...image} alt="" loading="lazy" />}
      {name && <p class="heading" {...filledWith(name)} />}
      {summary && <p class="kind" {...filledWith(summary)} />}
      {lines.length > 0 && (
        <dl>
          {lines.map(({ field, text }) => (
            <div>
              <dt>{labelOf(field)}</dt> <dd {...filledWith(text)} />
            </div>
          ))}
        </dl>
      )}
      {abilities.length > 0 && (
        <dl class="scores">
          {abilities.map((score, i) => (
            <div>
              <dt>{site.say(ABILITIES[i] ?? "")}</dt> <dd>{withModifier(score)}</dd>
            </div>
          ))}
        </dl>
      )}
      {sections.map(({ field, entries }) => [
        <p class="heading rubric">{labelOf(field)}</p>,
        entries.map(({ name: title, text }) => (
          <p>
            {title && <b {...filledWith(/[.:!?]$/.test(title) ? title : `${title}.`)} />} <span {...filledWith(text)} />
          </p>
        )),
      ])}
    </div>
  );
}
