// Reads the blocks in a view's texts. A `PlayerText` itself never holds a block, so none can reach a prompt, a teaser
// or the search index. The site gets a second copy of the text, in which a mark stands for each block.
import type { Pace } from "../../basics/pace";
import type { Entity } from "../../campaign/entity";
import type { Span } from "../../text/spans";
import { joinTexts, toPlayerText, type PlayerText } from "../player-text";
import { everySession } from "../view";
import { everyEntity, nightsOf } from "../visibility";
import { BLOCK_MARK, blockMark, type Block, type DrawnText, type Omission } from "./block";
import type { BlockContext, Scope } from "./context";
import { edited, labelledRowOf, standIn, type Edit } from "./edits";
import { blocksIn, type FoundBlock } from "./find";
import { READERS } from "./readers";

interface OpenPart {
  entity: Entity;
  spans: readonly Span[];
  /** False for a record that is shown only because its session was played. */
  isPublished: boolean;
}

type Uses = BlockContext["uses"];

/** What a block came to, and the pages and images that this refers to. */
interface Result extends Uses {
  shown: Block | string;
}

/** Why a block is left out whatever it says, if it is. */
export function whyNeverDrawn({ name, source }: FoundBlock, isPublished: boolean): string | undefined {
  const kind = READERS.get(name);
  if (name === "dataviewjs") return "A note's JavaScript is never run. A plain Dataview query would be shown.";
  if (!kind) return "The site cannot draw this kind of block.";
  if (source === undefined) return "The block is never closed. Add a line of three backticks after it.";
  if (kind.needsPublishing && !isPublished)
    return "Only a published note shows this. Give the note publish: true, or move the block to one that has it.";
  return undefined;
}

function readBlock(found: FoundBlock, isPublished: boolean, context: BlockContext): Block | string | undefined {
  const reason = whyNeverDrawn(found, isPublished);
  return reason ? context.omit(reason) : READERS.get(found.name)?.read(found.source ?? "", context);
}

/** Reads the blocks that lie wholly in open text, adds them to `results`, and gives the edits that mark their places. */
function readBlocks(
  scope: Scope,
  { entity, spans, isPublished }: OpenPart,
  results: Result[],
  report: (omission: Omission) => void,
): Edit[] {
  const { note } = entity;
  const all = blocksIn(note);
  return all.flatMap((found) => {
    const around = spans.find(({ start, end }) => start <= found.start && found.start < end);
    if (!around) return [];
    const omit = (reason: string): undefined => void report({ path: note.path, block: found.name, reason });
    if (note.text.slice(around.end, found.end).trim() !== "")
      return omit("Part of it is marked as secret, so all of it is left out.") ?? [];

    const uses: Uses = { links: [], images: [] };
    const shown = readBlock(found, isPublished, { scope, entity, uses, omit });
    const place = { start: found.start, end: Math.min(found.end, around.end) };
    if (shown) return { ...place, text: standIn(found, blockMark(results.push({ shown, ...uses }) - 1)) };
    // What is not drawn is cut as it is from any text, except for a fence, whose end is known better here.
    if (found.margin !== undefined) return { ...place, text: "" };
    const row = labelledRowOf(note, found);
    const isAlone = row && all.every((other) => other === found || other.end <= row.start || other.start >= row.end);
    return isAlone && around.start <= row.start && row.end <= around.end ? { ...row, text: "" } : [];
  });
}

/** Undefined if no block changes the parts. */
function drawnText(scope: Scope, parts: OpenPart[], report: (omission: Omission) => void): DrawnText | undefined {
  const results: Result[] = [];
  const edits = parts.map((part) => readBlocks(scope, part, results, report));
  if (edits.flat().length === 0) return undefined;
  const text = joinTexts(
    parts.map((part, i) =>
      toPlayerText(scope.audience, part.entity, ...edited(part.entity.note, part.spans, edits[i] ?? [])),
    ),
  );

  // A mark may have gone with the text around it, such as a field that is not public. Its block then goes too.
  const drawn: DrawnText = { ...text, blocks: new Map() };
  drawn.markdown = text.markdown.replace(BLOCK_MARK, (mark, number: string) => {
    const { shown = "", links = [], images = [] } = results[Number(number)] ?? {};
    drawn.links = drawn.links.concat(links);
    drawn.images = drawn.images.concat(images);
    // A bare pipe would end a table's cell.
    if (typeof shown === "string") return shown.replace(/\s*\n\s*/g, " ").replace(/\\?\|/g, "\\|");
    drawn.blocks.set(Number(number), shown);
    return mark;
  });
  return drawn;
}

/** Fills `view.drawn`. It is the last step of making a view, since a query may ask about anything else in it. */
export async function addDrawnTexts(scope: Scope, pace: Pace, report: (omission: Omission) => void): Promise<void> {
  const { campaign, audience, view } = scope;
  const texts = new Map<PlayerText, OpenPart[]>();
  for (const entity of everyEntity(campaign)) {
    const body = view.pages.get(entity.path)?.body;
    if (body && blocksIn(entity.note).length > 0)
      texts.set(body, [{ entity, spans: audience.body(entity), isPublished: true }]);
    await pace();
  }
  const records = new Map(everySession(view).map(({ page, record }) => [page.id, record]));
  for (const [{ entity }, passages] of nightsOf(campaign, audience.access.records)) {
    const record = records.get(entity.path);
    const isPublished = audience.access.levelOf(entity) === "full";
    if (record)
      texts.set(
        record,
        passages.map((passage) => ({ ...passage, isPublished })),
      );
  }
  for (const [text, parts] of texts) {
    await pace();
    const drawn = drawnText(scope, parts, report);
    if (drawn) view.drawn.set(text, drawn);
  }
}
