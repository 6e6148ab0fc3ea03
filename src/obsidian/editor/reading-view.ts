// Tints the secrets in rendered Markdown: the blocks of reading view, and the callouts that live preview draws.
import { MarkdownRenderChild, type MarkdownPostProcessor, type MarkdownPostProcessorContext } from "obsidian";
import { blockTints, type BlockTint, type WordTint } from "../../audience/block-tints";
import { memo } from "../../basics/collections";
import type { Entity } from "../../campaign/entity";
import type { LiveCampaign, LiveNote } from "../live-campaign";

function paint(element: HTMLElement, tint: BlockTint | undefined): void {
  element.toggleClass("campaign-vault-secret-block", tint !== undefined);
  element.toggleClass("is-partly-secret", tint?.isPartial === true);
  element.setAttr("data-secret", tint?.kind ?? null);
  element.setAttr("data-readers", tint?.label ?? null);
}

const WORDS = "campaign-vault-secret-words";

/** An embedded note is tinted by itself. */
const isOwn = (element: HTMLElement, inner: Element | null): boolean =>
  !element.contains(inner?.closest(".internal-embed") ?? null);

/** Takes the tints off a block's words, and gives its texts in order. */
function bareTextsOf(element: HTMLElement): Text[] {
  for (const tinted of element.findAll(`.${WORDS}`).filter((one) => isOwn(element, one))) {
    const { parentNode, childNodes } = tinted;
    tinted.replaceWith(...Array.from(childNodes));
    parentNode?.normalize();
  }
  const texts: Text[] = [];
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts.filter(({ parentElement }) => isOwn(element, parentElement));
}

function paintWords(texts: Text[], tints: WordTint[]): void {
  // From the end, so that a text keeps the offsets that are still to come.
  for (const { index, start, end, kind, label = null } of [...tints].sort((a, b) => b.start - a.start)) {
    const words = texts[index]?.splitText(start);
    const tinted = createSpan({ cls: WORDS, attr: { "data-secret": kind, "data-readers": label } });
    words?.splitText(end - start).before(tinted);
    if (words) tinted.append(words);
  }
}

/** Live preview does not say where a callout stands in its note, so the callout's first line is judged by itself. */
function paintCallouts(element: HTMLElement, { campaign, entity }: LiveNote): void {
  for (const callout of [element, ...element.findAll(".callout")].filter((one) => one.hasClass("callout"))) {
    const mark = [callout.dataset.callout, callout.dataset.calloutMetadata].filter(Boolean).join("|");
    const title = callout.querySelector(".callout-title-inner")?.textContent ?? "";
    const { block: tint } = blockTints(campaign, entity, `> [!${mark}] ${title}\n`)(0, 0);
    paint(callout, tint?.isPartial ? undefined : tint);
  }
}

export function readingViewTints(live: LiveCampaign): MarkdownPostProcessor {
  // Every block of a note asks about the same text, which is parsed once for each reading of the campaign.
  type Last = { text?: string; tintOf?: ReturnType<typeof blockTints> };
  const lastFor = memo((_campaign: object) => memo((_entity: Entity): Last => ({})));

  function paintBlock(element: HTMLElement, context: MarkdownPostProcessorContext): void {
    const note = live.noteAt(context.sourcePath);
    const texts = bareTextsOf(element);
    if (!note) return paint(element, undefined);
    const section = context.getSectionInfo(element);
    if (!section) return paintCallouts(element, note);
    const last = lastFor(note.campaign)(note.entity);
    // The typings leave open whether `text` is the whole note, in which the lines are counted.
    const isWhole = section.text === last.text || section.text.split("\n").length > section.lineEnd;
    const text = isWhole ? section.text : note.entity.note.text;
    if (last.text !== text) last.tintOf = blockTints(note.campaign, note.entity, (last.text = text));
    const tints = last.tintOf?.(
      section.lineStart,
      section.lineEnd,
      texts.map(({ data }) => data),
    );
    paint(element, tints?.block);
    paintWords(texts, tints?.words ?? []);
  }

  return (element, context) => {
    paintBlock(element, context);
    // Obsidian redraws only the blocks that changed, but a new heading above a block can make it secret too.
    const child = new MarkdownRenderChild(element);
    child.register(live.onChange(() => paintBlock(element, context)));
    context.addChild(child);
  };
}
