// Turns the GM's answers into the rules and settings in `_meta`.
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Answers } from "../../commands/vault-review";
import {
  CONVENTIONS_PATH,
  ruleFor,
  SERIES_ROLES,
  writeConventionRules,
  type ConventionRules,
  type SeriesRule,
} from "../../conventions/rules";
import { CONFIG_MARKER, CONFIG_PATH, tidyFolder } from "../../conventions/schema/config";
import { setMetaKeys } from "../../conventions/schema/meta-note";
import { isAmongPlans } from "../../conventions/sessions/company";
import { isAffirmed, nameOfNight, nightsThatAre, type Series } from "../../conventions/sessions/night";
import type { Draft } from "../../vault/draft";
import { Note } from "../../vault/note";
import { isInside, pathKey } from "../../vault/paths";
import { isPartyQuestion, questionAbout } from "./questions";

const FEWEST_FOR_PREP = 3;

/** The answers that change nothing. */
export function standingAnswers({ config, schema }: Campaign): Answers {
  const { series, party, not_party: others, campaigns } = schema.conventions;
  return {
    series,
    party: Object.fromEntries([
      ...party.map((path) => [path, true] as const),
      ...others.map((path) => [path, false] as const),
    ]),
    isOneCampaign: campaigns.length === 1,
    title: config.title,
    reveal: config.reveal,
    proseInNotes: config.prose_in_notes,
  };
}

/** The rule that keeps a guess as the GM saw it, and shows nothing that the guess hid. */
function confirmation(campaign: Campaign, series: Series): SeriesRule | undefined {
  const { place, named, role, nights, claim } = series;
  const rule = (is: SeriesRule["is"]): SeriesRule => ({ in: place, named, is });
  if (questionAbout(campaign, series)) return rule("undecided");
  // The first plans of a campaign are often written over with what happened.
  if (role === "prep") return named !== "plans" && nights.length >= FEWEST_FOR_PREP ? rule(role) : undefined;
  if (role === "undecided" || role === "other") return undefined;
  const isInOpenFolder =
    !/(^|\/)_/.test(place) || [...campaign.conventions.sortedFolders].some((folder) => isInside(`${place}/`, folder));
  return claim !== "none" && isInOpenFolder && !nights.some(isAmongPlans) ? rule(role) : undefined;
}

/** Adds the guesses that the GM saw and left standing. `campaign` is the vault with `answers` applied. */
export function withGuessesConfirmed(campaign: Campaign, answers: Answers): Answers {
  const { series, party } = campaign.conventions;
  const confirmed = series.flatMap((one) => (one.rule ? [] : (confirmation(campaign, one) ?? [])));
  const declined = party
    .filter((guess) => isPartyQuestion(campaign, guess))
    .map(({ folder }) => [folder, false] as const);
  const accepted = party.flatMap(({ isSure, notes }) => (isSure ? notes.map(({ path }) => [path, true] as const) : []));
  const unanswered = accepted.filter(([path]) => campaign.byPath.get(path)?.type === "pc");
  return {
    ...answers,
    series: [...answers.series, ...confirmed],
    party: { ...Object.fromEntries([...declined, ...unanswered]), ...answers.party },
  };
}

/** An answer as the command line takes it: "Journal=record" or "Characters=party". */
export function withTypedAnswer(campaign: Campaign, answers: Answers, typed: string): Answers {
  const [, written = "", word = ""] = /^(.*)=(\w+)$/.exec(typed) ?? [];
  const [path = "", named] = written.split("#");
  const place = tidyFolder(path).replace(/^\.$/, "");
  const is = SERIES_ROLES.find((role) => role === word);
  if (!is && word !== "party" && word !== "npcs")
    throw new UserError(
      `"${typed}" must have the form FOLDER=ANSWER, with one of ${SERIES_ROLES.join(", ")}, party or npcs.`,
    );
  if (!campaign.entities.some((entity) => isInside(entity.path, place) || pathKey(entity.path) === pathKey(place)))
    throw new UserError(`There is no note or folder of notes "${path}". Give its whole path in the vault.`);
  if (!is) return { ...answers, party: { ...answers.party, [place]: word === "party" } };
  const others = answers.series.filter((rule) => rule.in !== place || (named !== undefined && rule.named !== named));
  return { ...answers, series: [...others, { in: place, named, is }] };
}

/** A new "yes" is about the notes that are unclear today. One that is added later may be the next session's prep. */
function withNotesAnswered({ schema, conventions }: Campaign, rules: SeriesRule[]): SeriesRule[] {
  return rules.map((rule) => {
    const old = schema.conventions.series.find(
      (one) => one.in === rule.in && one.named === rule.named && one.is === rule.is,
    );
    if (old || !isAffirmed(rule)) return { ...rule, up_to: old?.up_to ?? [] };
    const choosesHeadings = Boolean(rule.show?.length) || Boolean(rule.hide?.length);
    const names = conventions.series.flatMap(({ place, named, role, nights }) => {
      // Ticking a heading makes a rule of the guess, and answers no question.
      const isAnswered =
        ruleFor({ ...schema.conventions, series: rules }, place, named) === rule &&
        !(choosesHeadings && role === rule.is);
      return isAnswered ? nightsThatAre("unsure", nights).slice(-1).map(nameOfNight) : [];
    });
    return names.length > 0 ? { ...rule, up_to: names } : rule;
  });
}

function rulesFrom(campaign: Campaign, { series, party, isOneCampaign }: Answers): ConventionRules {
  const { schema } = campaign;
  const paths = (isPc: boolean): string[] => Object.keys(party).filter((path) => party[path] === isPc);
  const listed = schema.conventions.campaigns.length > 1 ? schema.conventions.campaigns : [];
  return {
    series: withNotesAnswered(campaign, series),
    party: paths(true),
    not_party: paths(false),
    campaigns: isOneCampaign ? ["."] : listed,
  };
}

/** The draft must already hold the vault's settings. `isConfirmed` writes the rules down even if there are none. */
export function draftAnswers(draft: Draft, campaign: Campaign, answers: Answers, isConfirmed: boolean): void {
  const { config, schema, vault } = campaign;
  const settings = { title: answers.title, reveal: answers.reveal, prose_in_notes: answers.proseInNotes };
  const changed = Object.entries(settings).filter(([key, value]) => config[key as keyof typeof settings] !== value);
  if (changed.length > 0)
    draft.edit(CONFIG_PATH, (text) =>
      setMetaKeys(new Note(CONFIG_PATH, text), Object.fromEntries(changed), CONFIG_MARKER),
    );

  const rules = rulesFrom(campaign, answers);
  const note = vault.notes.get(CONVENTIONS_PATH);
  const isChanged = JSON.stringify(rules) !== JSON.stringify(schema.conventions);
  if (note && isChanged) draft.edit(CONVENTIONS_PATH, () => writeConventionRules(note, rules));
  else if (!note && (isChanged || isConfirmed)) draft.create(CONVENTIONS_PATH, writeConventionRules(undefined, rules));
}
