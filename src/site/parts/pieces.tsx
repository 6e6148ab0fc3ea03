// The small parts that pages are made of. Each gives nothing where it has nothing to show.
import type { ComponentChildren, VNode } from "preact";
import type { PlayerText } from "../../audience/player-text";
import { factText, type Page } from "../../audience/player-view";
import { unique } from "../../basics/collections";
import { imageOf, type SiteImage } from "../images";
import { renderText, type RenderContext } from "../markdown/render";
import { isA, sortKey, titleOf, type Site } from "../site";

export interface SiteProps {
  site: Site;
}

export interface PageProps extends SiteProps {
  page: Page;
}

export function Link({ site, page }: PageProps): VNode {
  return <a href={site.addresses.get(page.id)}>{titleOf(page)}</a>;
}

export function portraitOf({ site, page }: PageProps, use: "icon" | "portrait" = "portrait"): SiteImage | undefined {
  return imageOf(site, page.portrait, use);
}

/** The portrait, or an illuminated initial in its place. */
export function Portrait({ use, ...of }: PageProps & { use?: "icon" }): VNode {
  const image = portraitOf(of, use);
  if (image) return <img class="portrait" {...image} alt="" loading="lazy" />;
  const [initial = "?"] = sortKey(of.page);
  return (
    <span
      class={`portrait initial tint-${(of.page.name.length + initial.charCodeAt(0)) % 5}`}
      data-initial={initial.toUpperCase()}
    />
  );
}

interface HeadingProps {
  above?: ComponentChildren;
  title: string;
  below?: string;
  children?: ComponentChildren;
}

export function Heading({ above, title, below, children }: HeadingProps): VNode {
  return (
    <header class="heading">
      {above && <p class="eyebrow">{above}</p>}
      <h1>{title}</h1>
      {below && <p class="epithet">{below}</p>}
      {children}
    </header>
  );
}

interface SectionProps {
  title: string;
  /** The section is left out unless this is truthy. */
  when: unknown;
  lead?: string;
  children: ComponentChildren;
}

export function Section({ title, when, lead, children }: SectionProps): VNode | null {
  if (!when) return null;
  return (
    <section class="part">
      <h2>{title}</h2>
      {lead && <p class="lead">{lead}</p>}
      {children}
    </section>
  );
}

export function Prose({
  context,
  text,
  level,
}: {
  context: RenderContext;
  text?: PlayerText;
  level?: number;
}): VNode | null {
  const html = text && renderText(context, text, level);
  return html ? <div class="prose" dangerouslySetInnerHTML={{ __html: html }} /> : null;
}

export type Figure = [label: string, value: number | string | null | undefined];

export function Figures({ site, figures }: SiteProps & { figures: Figure[] }): VNode | null {
  const shown = figures.filter(([, value]) => value !== null && value !== undefined);
  if (shown.length === 0) return null;
  return (
    <dl class="figures">
      {shown.map(([label, value]) => (
        <div>
          <dt>{site.say(label)}</dt>
          <dd class={typeof value === "number" ? undefined : "words"}>
            {typeof value === "number" ? site.number(value) : value}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** These have places of their own on a page, or serve prompts alone. */
const PROSE_FIELDS = new Set(
  `epithet title tagline summary beats epigraph creed kills_heading pack_line distinction distinction_note pregen
   xp_line heading_for open_threads closed_threads allegiance voice style_examples`.split(/\s+/),
);

export function Facts({ site, page, omit = [] }: PageProps & { omit?: string[] }): VNode | null {
  const facts = Object.entries(page.facts).filter(([field]) => !PROSE_FIELDS.has(field) && !omit.includes(field));
  const aliases = page.aliases.filter((alias) => alias.toLowerCase() !== page.name.toLowerCase());
  if (aliases.length > 0) facts.unshift(["also_called", aliases.map((text) => ({ text }))]);
  if (facts.length === 0) return null;
  return (
    <dl class="facts">
      {facts.map(([field, values]) => (
        <div>
          <dt>{site.field(field)}</dt>
          {values.map(({ text, page: id = "" }) => (
            <dd>{site.addresses.has(id) ? <a href={site.addresses.get(id)}>{text}</a> : text}</dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

/** "Halfling · Rogue · Level 4". */
export function ancestryAndClass({ site, page }: PageProps): string {
  const level = factText(page, "level");
  const parts = [
    factText(page, "race") ?? factText(page, "ancestry"),
    factText(page, "class"),
    level && site.say("Level {n}", level),
  ];
  return unique(parts.filter(Boolean)).join(" · ");
}

/** Small cards: portrait, name and epithet. */
export function Cards({ site, pages }: SiteProps & { pages: Page[] }): VNode {
  return (
    <ul class="cards">
      {pages.map((page) => {
        const note = factText(page, "epithet") ?? (isA(page, "pc") ? ancestryAndClass({ site, page }) : undefined);
        return (
          <li>
            <Portrait site={site} page={page} use="icon" />
            <div>
              <Link site={site} page={page} />
              {note && <p>{note}</p>}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export function CharacterCard({
  site,
  page,
  marks,
  children,
}: PageProps & { marks?: string; children?: ComponentChildren }): VNode {
  const [calling, epithet] = [ancestryAndClass({ site, page }), factText(page, "epithet")];
  return (
    <li class={marks}>
      <Portrait site={site} page={page} />
      <Link site={site} page={page} />
      {epithet && <p class="epithet">{epithet}</p>}
      {calling && <p class="detail">{calling}</p>}
      {children}
    </li>
  );
}

/** Those who are in the party now, or those who have left it. If all have left, the story is over and all are the party. */
export function membersOf({ view: { party } }: Site, which: "present" | "former"): Page[] {
  const isOver = party.every(({ hasLeft }) => hasLeft);
  return party.filter(({ hasLeft }) => (hasLeft && !isOver ? "former" : "present") === which);
}

export function Party({ site, pages = membersOf(site, "present") }: SiteProps & { pages?: Page[] }): VNode {
  return (
    <ul class="party">
      {pages.map((page) => (
        <CharacterCard site={site} page={page} />
      ))}
    </ul>
  );
}

export function Links({ site, pages }: SiteProps & { pages: Page[] }): VNode {
  return (
    <ul class="links">
      {pages.map((page) => (
        <li>
          <Link site={site} page={page} />
        </li>
      ))}
    </ul>
  );
}

export interface Column<Row> {
  label: string;
  cell: (row: Row) => ComponentChildren;
}

const MOST_COLUMNS_ON_A_PHONE = 4;

/** The first column heads its row. A column that is empty in every row is left out. */
export function Table<Row>({ site, rows, columns }: SiteProps & { rows: Row[]; columns: Column<Row>[] }): VNode {
  const shown = columns.filter(({ cell }) => rows.some((row) => Boolean(cell(row))));
  const kinds = shown.map(({ cell }) => (rows.some((row) => typeof cell(row) === "number") ? "number" : undefined));
  const write = (value: ComponentChildren): ComponentChildren =>
    typeof value === "number" ? site.number(value) : (value ?? "–");
  return (
    <div class="scroll" tabindex={0}>
      <table class={shown.length > MOST_COLUMNS_ON_A_PHONE ? "ledger wide" : "ledger"}>
        <thead>
          <tr>
            {shown.map(({ label }, i) => (
              <th scope="col" class={kinds[i]}>
                {site.say(label)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {shown.map(({ cell, label }, i) =>
                i === 0 ? (
                  <th scope="row">{write(cell(row))}</th>
                ) : (
                  <td class={kinds[i]} data-label={site.say(label)}>
                    {write(cell(row))}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
