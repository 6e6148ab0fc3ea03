// The review as the command line prints it.
import { byHost } from "../../commands/by-host";
import type { Host } from "../../commands/host";
import type { SeriesSurvey, SiteSurvey, Survey } from "../../commands/vault-review";
import { count, listed } from "../../text/phrasing";

const EXAMPLES = 3;
const MOST_NAMES = 12;

const some = (names: string[], most: number): string =>
  listed(names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names);
const block = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];

export function describeAsides(lines: number): string {
  return `${count(lines, "line is", "lines are")} left out for looking ahead or thinking aloud. A note with "status: played" is shown with them.`;
}

function describeSeries({
  name,
  reason,
  notes,
  shown,
  examples,
  hidden,
  headings,
  role,
  asides,
}: SeriesSurvey): string[] {
  const titles = (isShown: boolean): string[] =>
    headings.filter((one) => one.isShown === isShown).map(({ title }) => `"${title}"`);
  const apart = role === "side" ? " They stand apart from the main story." : "";
  if (shown === 0)
    return [
      `${name} (${notes}), because ${reason}.`,
      ...(hidden.length > 0
        ? [
            `  Such as ${some(
              hidden.map((one) => one.name),
              EXAMPLES,
            )}.`,
          ]
        : []),
    ];
  return [
    `${name}: ${shown} of ${notes}, because ${reason}.${apart}`,
    `  Such as ${listed(examples.map((one) => one.name))}.`,
    ...(titles(false).length > 0 ? [`  Hidden in them: ${listed(titles(false))}.`] : []),
    ...(asides > 0 ? [`  ${describeAsides(asides)}`] : []),
    ...hidden.slice(0, EXAMPLES).map((one) => `  Not ${one.name}, because ${one.detail}.`),
    ...(hidden.length > EXAMPLES ? [`  Nor ${hidden.length - EXAMPLES} more, which "list" names.`] : []),
  ];
}

function describeSite({ title, sessions, latest, party, cards, fullPages }: SiteSurvey): string {
  const parts = [
    count(sessions, "session") + (latest ? ` up to ${latest}` : ""),
    count(party.length, "player character"),
    ...(cards.length > 0
      ? [`the names of ${count(cards.length, "person, place or thing", "people, places and things")} that they met`]
      : []),
    ...(fullPages > 0 ? [`${count(fullPages, "note")} in full`] : []),
  ];
  return `${title}: ${listed(parts)}.`;
}

export function questionLines({ series, party }: Survey, host: Host): string[] {
  const answer = (place: string, yes: string, no: string): string =>
    byHost(host, {
      plugin: "  The next build asks you.",
      commandLine: `  Answer with: build --answer "${place}=${yes}" (or =${no})`,
    });
  const placeOf = ({ place, named }: SeriesSurvey): string =>
    (place || ".") + (series.some((other) => other.place === place && other.named !== named) ? `#${named}` : "");
  return block("Open questions. Until you answer, players see nothing of these:", [
    ...series.flatMap((one) =>
      one.question ? [`${one.name}: ${one.question}`, answer(placeOf(one), "record", "prep, or =other")] : [],
    ),
    ...party.flatMap(({ isQuestion, folder, members }) =>
      isQuestion
        ? [
            `Is ${folder} your party? It holds ${some(
              members.map(({ name }) => name),
              MOST_NAMES,
            )}.`,
            answer(folder, "party", "npcs"),
          ]
        : [],
    ),
  ]);
}

export function surveyLines(survey: Survey, host: Host): string[] {
  const { series, party, campaigns, reference, sites, title, language, hiddenNotes } = survey;
  const seriesWhere = (test: (one: SeriesSurvey) => boolean): string[] => series.filter(test).flatMap(describeSeries);
  const pcs = party.flatMap(({ folder, reason, members }) => {
    const names = members.flatMap(({ name, isPc }) => (isPc ? name : []));
    return names.length > 0
      ? `${some(names, MOST_NAMES)} in ${folder || "the top of the vault"}, because ${reason}.`
      : [];
  });
  return [
    ...block(
      "Your campaigns:",
      campaigns.map(({ name, reason }) => `${name}, because ${reason}.`),
    ),
    ...block(
      "Your sessions:",
      seriesWhere(({ shown }) => shown > 0),
    ),
    ...block(
      "Prep, which players never see:",
      seriesWhere(({ shown, role }) => shown === 0 && role === "prep"),
    ),
    ...block(
      "Not sessions:",
      seriesWhere(({ role }) => role === "other"),
    ),
    ...block("Your party:", pcs),
    ...block(
      "Rules and book text, which are neither checked nor shown:",
      reference.map(({ folder, notes }) => `${folder} (${notes})`),
    ),
    `The title is "${title.text}", because ${title.reason}.${language ? ` The notes are in ${language}.` : ""}`,
    ...block("Players will see:", [
      ...sites.map(describeSite),
      ...(hiddenNotes > 0 ? [`Nothing of ${count(hiddenNotes, "other note")}.`] : []),
    ]),
    ...questionLines(survey, host),
  ];
}
