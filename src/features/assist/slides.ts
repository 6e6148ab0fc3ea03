// A Marp deck, from the player view and nothing else.
import { plainText } from "../../audience/player-text";
import { everySession, factText, type Page, type PlayerView, type SessionView } from "../../audience/player-view";
import { inParts, sum } from "../../basics/collections";
import { spellLabel } from "../../conventions/sessions/names";
import { parseBlocks } from "../../markdown/blocks";
import { bullets, escapeMarkdown, oneLine, paragraphs, shorten } from "../../markdown/writing";
import { sentencesOf } from "../../text/sentences";
import { subtractSpans, type Span } from "../../text/spans";
import { isLogistics } from "./text";

/** Gives the address at which a deck finds an image of the vault. */
export type Locate = (path: string) => string;

/** What fits under a heading in Marp's default theme. */
const LINES_A_SLIDE = 9;
const LINE_LENGTH = 70;

const text = (plain: string): string => escapeMarkdown(oneLine(plain));

function bulletSlides(title: string, points: readonly string[]): string[] {
  const linesOf = (point: string): number => Math.ceil(point.length / LINE_LENGTH) + 0.3;
  const slideCount = inParts(points, LINES_A_SLIDE, linesOf).length;
  // Spread evenly, so that the last slide is not left with one line.
  const even = sum(points.map(linesOf)) / slideCount + 2;
  const parts = inParts(points, Math.min(LINES_A_SLIDE, even), linesOf);
  return parts.map((part) => paragraphs(`## ${text(title)}`, bullets(part.map(text))));
}

/** A slide or more for each heading, with a point for each sentence. */
function proseSlides(firstTitle: string, markdown: string): string[] {
  const { sections, fences } = parseBlocks(markdown);
  const textOf = (span: Span): string =>
    subtractSpans(span, fences)
      .map(({ start, end }) => markdown.slice(start, end))
      .join("");
  const pointsOf = (span: Span): string[] =>
    plainText(textOf(span))
      .split("\n")
      .filter((line) => /[\p{L}\p{N}]/u.test(line) && !isLogistics(line))
      .map((line) => line.replace(/^\s*\||\|\s*$/g, "").replace(/\s*\|\s*/g, " · "))
      .flatMap(sentencesOf);
  return [{ title: firstTitle, contentStart: 0 }, ...sections].flatMap(({ title, contentStart }, i) =>
    bulletSlides(
      i === 0 ? title : plainText(title),
      pointsOf({ start: contentStart, end: sections[i]?.start ?? markdown.length }),
    ),
  );
}

function picture(page: Page, locate: Locate): string | undefined {
  return page.portrait && `![bg right:35% contain](${locate(page.portrait)})`;
}

function castSlides(cast: readonly Page[], locate: Locate): string[] {
  const caption = (page: Page): string => [page.name, factText(page, "epithet")].filter(Boolean).join(": ");
  const people = cast.filter(({ lineage }) => lineage.includes("npc"));
  const places = cast.filter(({ lineage }) => lineage.includes("location"));
  const portraits = people
    .filter(({ portrait }) => portrait)
    .map((page) => paragraphs(picture(page, locate), `## ${text(page.name)}`, text(factText(page, "epithet") ?? "")));
  return [
    ...bulletSlides("Who was there", people.map(caption)),
    ...portraits,
    ...bulletSlides("Where", places.map(caption)),
  ];
}

function sessionSlides(view: PlayerView, session: SessionView, locate: Locate): string[] {
  const { page, label, inGameDate, record, cast } = session;
  const [title, summary] = [factText(page, "title"), factText(page, "summary")];
  const subtitle = [view.title, title && spellLabel(label), inGameDate].filter(Boolean).join(" · ");
  return [
    paragraphs(
      `# ${text(title ?? page.name)}`,
      text(subtitle),
      summary && `*${text(shorten(summary, 3 * LINE_LENGTH))}*`,
    ),
    ...proseSlides("What happened", record.markdown),
    ...castSlides(cast, locate),
  ];
}

/** The slides of a session or of any other page, without the deck's properties. */
export function deckOf(view: PlayerView, page: Page, locate: Locate): string[] {
  const session = everySession(view).find((candidate) => candidate.page === page);
  if (session) return sessionSlides(view, session, locate);
  const cover = paragraphs(
    picture(page, locate),
    `# ${text(page.name)}`,
    text(factText(page, "epithet") ?? view.title),
  );
  return [cover, ...proseSlides(page.name, page.body?.markdown ?? "")];
}
