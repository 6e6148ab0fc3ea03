// A narration's note also stores its progress: the plan in it is followed, and a part that is in it counts as written.
import { plainText } from "../../../audience/player-text";
import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { sessionName } from "../../../conventions/session-number";
import { bullets, escapeMarkdown, findTables, oneLine, paragraphs, section, toTable } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import { wordsOf } from "../../../text/fold";
import { listed } from "../../../text/phrasing";
import { readRegion } from "../../../vault/regions";
import { draftsFolder, findDraft, type DraftNote } from "../drafts/drafts";
import { createLinker } from "../linking";
import { withoutComments } from "../text";
import type { NarrationSources, Narrator } from "./sources";
import type { Conflict, Plan, Scene, Stretch } from "./stages";

type Regions = DraftNote["regions"];

const keyOf = ({ number }: NarrationSources): string => `narration-${number}`;
const regionOf = (number: number): string => `stretch-${number}`;
/** A comment that says what a part was made from, so that it is made again only when that changes. */
const stamp = (...sources: unknown[]): string => `<!-- from ${hash(JSON.stringify(sources))} -->`;
const planStamp = ({ recap }: NarrationSources): string => stamp(recap);
const stretchStamp = ({ narrator, angle, account }: Stretch): string => stamp(narrator, angle, account);

export function narrationNote(campaign: Campaign, sources: NarrationSources, regions: Regions): DraftNote {
  const name = `Narration of ${sources.called ?? sessionName(sources.number).toLowerCase()}`;
  return { key: keyOf(sources), type: "character-story", folder: draftsFolder(campaign, "Narrations"), name, regions };
}

export function findNarrator({ party }: NarrationSources, given: string): Narrator {
  const wanted = ` ${wordsOf(given)} `;
  const fitting = party.filter(({ name }) => ` ${wordsOf(name)} `.includes(wanted));
  const narrator = fitting.length === 1 ? fitting[0] : fitting.find(({ name }) => wordsOf(name) === wanted.trim());
  if (narrator) return narrator;
  throw new UserError(`"${given}" cannot narrate. Choose one of ${listed(party.map(({ name }) => name))}.`);
}

export function planRegions(
  sources: NarrationSources,
  conflicts: readonly Conflict[],
  scenes: readonly Scene[],
  plan: Plan,
): Regions {
  const found = conflicts.map(
    ({ problem, claim, canon }) => `${problem} The recap says “${claim}”, and canon “${canon}”.`,
  );
  const rows = plan.stretches.map(({ narrator, first, last, angle }) => {
    const account = scenes.slice(first - 1, last).map((scene) => scene.account);
    return [narrator, angle, account.join(" ")].map((cell) => escapeMarkdown(oneLine(cell)));
  });
  return {
    check: section(
      "GM notes on this narration",
      paragraphs(
        planStamp(sources),
        section("Canon check", bullets(found.map(escapeMarkdown)) || "No conflict was found.", 3),
      ),
    ),
    plan: section(
      "Plan",
      paragraphs(
        "Change, add or remove a row, then run the command again.",
        toTable(["Narrator", "Angle", "Account"], rows),
      ),
      3,
    ),
  };
}

export function stretchRegion(campaign: Campaign, stretch: Stretch, texts: readonly string[]): Regions {
  const link = createLinker(campaign);
  const told = paragraphs(stretchStamp(stretch), ...texts.map((text) => link(oneLine(text))));
  return { [regionOf(stretch.number)]: section(escapeMarkdown(stretch.narrator.name), told) };
}

export interface Narration {
  path?: string;
  /** Whether it has a plan for the recap as that stands now. */
  isPlanned: boolean;
  plan: Stretch[];
  corrections: string[];
  isWritten(stretch: Stretch): boolean;
  /** The last paragraph of the stretch before. */
  handOff(stretch: Stretch): string | undefined;
  /** Empties the stretches that the plan no longer has. */
  leftovers: Regions;
}

export function readNarration(campaign: Campaign, sources: NarrationSources): Narration {
  const note = findDraft(campaign, keyOf(sources))?.note;
  const region = (name: string): string => readRegion(note?.text ?? "", name) ?? "";
  const rows = findTables(withoutComments(region("plan")))[0]?.rows ?? [];
  const plan = rows.map((row, i): Stretch => {
    const [narrator = "", angle = "", account = ""] = row.map(plainText);
    return { number: i + 1, narrator: findNarrator(sources, narrator), angle, account };
  });
  const leftovers: Regions = {};
  for (let number = plan.length + 1; region(regionOf(number)); number++) leftovers[regionOf(number)] = "";
  return {
    path: note?.path,
    isPlanned: plan.length > 0 && region("check").includes(planStamp(sources)),
    plan,
    corrections: (withoutComments(region("check")).match(/^- .*/gm) ?? []).map(plainText),
    isWritten: (stretch) => region(regionOf(stretch.number)).includes(stretchStamp(stretch)),
    handOff: ({ number }) =>
      plainText(withoutComments(region(regionOf(number - 1))))
        .split("\n")
        .at(-1) || undefined,
    leftovers,
  };
}
