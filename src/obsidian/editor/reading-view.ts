// Tints the secrets in rendered Markdown: the blocks of reading view, and the callouts that live preview draws.
import { MarkdownRenderChild, type MarkdownPostProcessor, type MarkdownPostProcessorContext } from "obsidian";
import { blockTints, type BlockTint } from "../../audience/block-tints";
import { memo } from "../../basics/collections";
import type { Entity } from "../../campaign/entity";
import type { LiveCampaign, LiveNote } from "../live-campaign";

function paint(element: HTMLElement, tint: BlockTint | undefined): void {
  element.toggleClass("campaign-vault-secret-block", tint !== undefined);
  element.toggleClass("is-partly-secret", tint?.isPartial === true);
  element.setAttr("data-secret", tint?.kind ?? null);
  element.setAttr("data-readers", tint?.label ?? null);
}

/** Live preview does not say where a callout stands in its note, so the callout's first line is judged by itself. */
function paintCallouts(element: HTMLElement, { campaign, entity }: LiveNote): void {
  for (const callout of [element, ...element.findAll(".callout")].filter((one) => one.hasClass("callout"))) {
    const mark = [callout.dataset.callout, callout.dataset.calloutMetadata].filter(Boolean).join("|");
    const title = callout.querySelector(".callout-title-inner")?.textContent ?? "";
    const tint = blockTints(campaign, entity, `> [!${mark}] ${title}\n`)(0, 0);
    paint(callout, tint?.isPartial ? undefined : tint);
  }
}

export function readingViewTints(live: LiveCampaign): MarkdownPostProcessor {
  // Every block of a note asks about the same text, which is parsed once for each reading of the campaign.
  type Last = { text?: string; tintOf?: ReturnType<typeof blockTints> };
  const lastFor = memo((_campaign: object) => memo((_entity: Entity): Last => ({})));

  function paintBlock(element: HTMLElement, context: MarkdownPostProcessorContext): void {
    const note = live.noteAt(context.sourcePath);
    if (!note) return paint(element, undefined);
    const section = context.getSectionInfo(element);
    if (!section) return paintCallouts(element, note);
    const last = lastFor(note.campaign)(note.entity);
    // The typings leave open whether `text` is the whole note, in which the lines are counted.
    const isWhole = section.text === last.text || section.text.split("\n").length > section.lineEnd;
    const text = isWhole ? section.text : note.entity.note.text;
    if (last.text !== text) last.tintOf = blockTints(note.campaign, note.entity, (last.text = text));
    paint(element, last.tintOf?.(section.lineStart, section.lineEnd));
  }

  return (element, context) => {
    paintBlock(element, context);
    // Obsidian redraws only the blocks that changed, but a new heading above a block can make it secret too.
    const child = new MarkdownRenderChild(element);
    child.register(live.onChange(() => paintBlock(element, context)));
    context.addChild(child);
  };
}
