// What the plugin has learnt about a vault, and what players would see of it, in words for the GM.
import { whyNoSession } from "../../audience/no-session";
import { plainText } from "../../audience/player-text";
import { everySession, viewFor, type PlayerView } from "../../audience/player-view";
import { TABLE } from "../../audience/reader";
import { groupBy, sum, unique } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { ofType, storyNotes, type Campaign } from "../../campaign/campaign";
import { sessionNotes, type Session } from "../../campaign/sessions/session";
import { campaignsWithSites } from "../../campaign/several";
import type { Example, PartySurvey, SeriesSurvey, SiteSurvey, Survey } from "../../commands/vault-review";
import { nameOfGroup } from "../../conventions/sessions/grouping";
import { nameOfNight, type Night, type Series } from "../../conventions/sessions/night";
import { hasText } from "../../conventions/sessions/parts";
import { oneLine, shorten } from "../../markdown/writing";
import { ancestorsOf, folderOf } from "../../vault/paths";
import { isPartyQuestion, questionAbout } from "./questions";

const EXAMPLES = 3;
const EXCERPT_LENGTH = 140;
const MOST_HEADINGS = 12;

const exampleOf = (night: Night, detail: string): Example => ({
  name: nameOfNight(night),
  path: night.note.path,
  detail,
});

function sharedHeadings({ nights }: Series): SeriesSurvey["headings"] {
  const written = nights.flatMap((night) =>
    night.parts.flatMap((part) => (part.key && hasText(part) ? { part, night } : [])),
  );
  return [...groupBy(written, ({ part }) => part.key).values()]
    .filter(
      (uses) =>
        unique(uses.map(({ night }) => night)).length >= Math.min(nights.length, Math.max(2, nights.length / 10)),
    )
    .slice(0, MOST_HEADINGS)
    .map((uses) => ({
      title: uses[0]?.part.main?.title ?? "",
      isShown: uses.some(({ part, night }) => night.verdict.is === "record" && night.choice.parts.includes(part)),
    }));
}

/** `records` holds what players would read of each night, as plain text. */
function surveySeries(campaign: Campaign, series: Series, records: Map<Night, () => string>): SeriesSurvey {
  const { place, named, role, reason, nights } = series;
  const shown = nights.filter((night) => records.has(night));
  const hidden = nights.filter(
    (night) => !records.has(night) && (night.verdict.is === "prep" || night.parts.some(hasText)),
  );
  const whyHidden = ({ verdict }: Night): string =>
    verdict.is === "record" ? "its folder or a mark hides it" : verdict.reason;
  return {
    place,
    named,
    role,
    reason,
    name: nameOfGroup({ ...series, entries: nights }),
    campaign: series.campaign,
    question: questionAbout(campaign, series),
    notes: nights.length,
    shown: shown.length,
    asides: sum(shown.map(({ asides }) => asides.length)),
    examples: shown
      .slice(-EXAMPLES)
      .map((night) => exampleOf(night, shorten(oneLine(records.get(night)?.() ?? ""), EXCERPT_LENGTH))),
    hidden: role === "other" ? [] : hidden.map((night) => exampleOf(night, whyHidden(night))),
    headings: named === "plans" || role === "other" ? [] : sharedHeadings(series),
  };
}

function surveyParty(campaign: Campaign): PartySurvey[] {
  const { conventions, byPath } = campaign;
  const guesses = new Map(conventions.party.map((guess) => [guess.folder, guess]));
  const ruled = campaign.schema.conventions.not_party.flatMap((path) => byPath.get(path) ?? []);
  const guessed = conventions.party.flatMap(({ notes }) => notes.flatMap(({ path }) => byPath.get(path) ?? []));
  const characters = unique([...ofType(campaign, "pc"), ...guessed, ...ruled]).sort((a, b) =>
    a.path < b.path ? -1 : 1,
  );
  return [...groupBy(characters, ({ path }) => folderOf(path))].map(([folder, members]) => {
    const guess = guesses.get(folder);
    return {
      folder,
      reason: guess?.reason ?? "their folder, tags or properties say so",
      isQuestion: guess !== undefined && isPartyQuestion(campaign, guess),
      members: members.map(({ name, path }) => ({
        name,
        path,
        isPc: !guess?.isPrivate && ofType(campaign, "pc").some((pc) => pc.path === path),
      })),
    };
  });
}

/** The outermost folders that hold nothing but rules and book text. */
function surveyReference({ entities }: Campaign): Survey["reference"] {
  const mixed = new Set(
    entities.flatMap(({ type, path }) => (type === "reference" || type === "index" ? [] : ancestorsOf(path))),
  );
  const folders = entities.flatMap(
    ({ type, path }) => (type === "reference" && ancestorsOf(path).find((folder) => !mixed.has(folder))) || [],
  );
  return [...groupBy(folders, (folder) => folder)].map(([folder, { length }]) => ({ folder, notes: length }));
}

function surveySite(view: PlayerView): SiteSurvey {
  const things = [...view.pages.values()].filter(
    ({ lineage }) => lineage.includes("entity") && !lineage.includes("pc"),
  );
  return {
    title: view.title,
    sessions: everySession(view).length,
    latest: view.sessions.at(-1)?.page.name,
    party: view.party.map(({ name }) => name),
    cards: things.flatMap(({ level, name }) => (level === "card" ? name : [])),
    fullPages: [...view.pages.values()].filter(({ level }) => level === "full").length,
  };
}

function titleReason({ config, conventions }: Campaign): string {
  if (config.title) return "it is set in _meta/vault-config.md";
  if (conventions.currentCampaign) return "it is the campaign's own name";
  return conventions.title?.reason ?? "no note gives the campaign a name";
}

export async function surveyOf(whole: Campaign, pace: Pace): Promise<Survey> {
  const views: PlayerView[] = [];
  const records = new Map<Night, () => string>();
  for (const campaign of campaignsWithSites(whole)) {
    const view = await viewFor(campaign, TABLE, { pace });
    const told = new Map(everySession(view).map((session) => [session.page.id, session]));
    const noteShown = (session: Session, id: string): void => {
      const markdown = told.get(id)?.record.markdown;
      if (markdown && session.night.verdict.is !== "prep")
        records.set(session.night, () => plainText(markdown).replace(/\s*\n\s*/g, " · "));
    };
    for (const session of sessionNotes(campaign)) noteShown(session, session.entity.path);
    views.push(view);
  }
  const seen = new Set(views.flatMap(({ pages }) => [...pages.keys()]));
  const isWorthTelling = ({ notes, shown, hidden, question, role }: SeriesSurvey): boolean =>
    shown + hidden.length > 0 || question !== undefined || (role === "other" && notes > 1);
  return {
    title: { text: views[0]?.title ?? "", reason: titleReason(whole) },
    language: whole.conventions.language?.name,
    series: whole.conventions.series.map((series) => surveySeries(whole, series, records)).filter(isWorthTelling),
    party: surveyParty(whole),
    campaigns: whole.conventions.campaigns,
    reference: surveyReference(whole),
    sites: views.map(surveySite),
    hiddenNotes: storyNotes(whole).filter(({ path }) => !seen.has(path)).length,
    noSession: records.size > 0 ? undefined : whyNoSession(whole, whole.config.reveal),
    folders: unique(storyNotes(whole).map(({ path }) => folderOf(path))).filter(Boolean),
  };
}
