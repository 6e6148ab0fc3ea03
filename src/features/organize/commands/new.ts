import { learnAudience } from "../../../audience/questions";
import { pacedPlayerAccess } from "../../../audience/visibility";
import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import type { Pace } from "../../../basics/pace";
import { follow, named, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { chaptersOf } from "../../../campaign/sessions/sessions";
import { chooseCampaign } from "../../../commands/choose-campaign";
import { textInput, type Input, type Option, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import { isA } from "../../../conventions/schema/schema";
import { capitalize } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { linkFirstMention, planNewNote, readSelection } from "../new-entity";

const typeInWords = (type: string): string => (/^n?pc$/.test(type) ? type.toUpperCase() : type.replace(/[-_]/g, " "));

/** What is still unknown. The choices depend on the vault, so the command's own options cannot hold them. */
function questions(
  campaign: Campaign,
  known: { type?: string; name?: string; chapter?: string },
  source?: Entity,
): Option[] {
  const { schema } = campaign;
  const types = [...schema.types.values()]
    .filter(({ folder, lineage }) => folder && lineage.includes("entity"))
    .map(({ name }) => name);
  const offered = unique(["npc", ...types, "scene", "session", "chapter"]);
  const isNumbered = !known.type || known.type === "chapter";
  const links = [...(source?.note.links ?? []), ...(source?.note.propertyLinks ?? [])].filter(({ embed }) => !embed);
  const unresolved = unique(links.map(({ target }) => target)).filter(
    (target) => source && !campaign.vault.resolve(target, source.path) && !follow(campaign, target, source.path),
  );
  const chapters = chaptersOf(campaign)
    .map(({ entity }) => entity.name)
    .reverse();
  const all: [due: unknown, Omit<Option, "kind">][] = [
    [
      !known.type,
      {
        name: "type",
        ask: "Type",
        required: true,
        choices: offered,
        labels: Object.fromEntries(offered.map((type) => [type, capitalize(typeInWords(type))])),
        help: "It decides the template and the folder.",
      },
    ],
    [!known.name, { name: "name", ask: "Name", help: isNumbered ? "Chapters and sessions are numbered for you." : "" }],
    [
      !known.name && unresolved.length > 0,
      { name: "link", ask: "Or an unresolved link", choices: unresolved, help: "From the open note." },
    ],
    [
      !known.chapter && chapters.length > 0 && isA(schema, known.type ?? null, "scene"),
      { name: "chapter", ask: "Chapter", choices: chapters, help: "Without one, it joins the current chapter." },
    ],
  ];
  return all.filter(([due]) => due).map(([, option]) => ({ ...option, kind: "text" }));
}

/** A played session may name the new note already, and then it is shown at the next build. */
async function showing(campaign: Campaign, path: string, pace: Pace): Promise<string[]> {
  const entity = campaign.byPath.get(path);
  const seen = entity && (await pacedPlayerAccess(campaign, campaign.config.reveal, pace)).of(entity);
  if (!seen || seen.level === "hidden") return [];
  return [`Players will see it ${seen.level === "card" ? "as a card" : "in full"}, because ${seen.reason}.`];
}

export async function create(job: Job, given: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const from = textInput(given, "from");
  // The open file may be a canvas or a picture.
  const source =
    from && !campaign.vault.files.includes(from) ? findNote(campaign, from) : campaign.byPath.get(from ?? "");
  const selection = readSelection(textInput(given, "text"), textInput(given, "name"));
  const known = {
    type: textInput(given, "type")?.toLowerCase(),
    name: selection.name,
    chapter: textInput(given, "chapter"),
  };
  const isComplete = known.type && (known.name ?? known.type === "session");
  const reply = isComplete
    ? {}
    : await job.host.ask(`New ${typeInWords(known.type ?? "note")}`, questions(campaign, known, source));
  if (!reply && job.host.canAsk) return { summary: [] };
  const answers = reply ?? {};
  const type = known.type ?? textInput(answers, "type");
  const link = textInput(answers, "link");
  const wanted = link
    ? readSelection(selection.text, `[[${link}]]`)
    : { ...selection, name: known.name ?? textInput(answers, "name") };
  if (!type || (!wanted.name && type !== "session")) {
    throw new UserError('No note was made. Give a type and a name, such as npc and "Old Tom".');
  }

  const chapter = known.chapter ?? textInput(answers, "chapter");
  const own = await chooseCampaign(job, given, { isForTonight: !textInput(given, "text"), mayShare: true });
  if (source) await learnAudience(own, job.pace);
  const draft = createDraft(campaign.vault);
  const made = planNewNote(draft, own, {
    ...wanted,
    type,
    source,
    chapter: chapter ? findNote(campaign, chapter) : undefined,
  });
  const namesakes = named(own, made.name);
  const existing = namesakes.find((entity) => entity.type === type);
  if (existing)
    return {
      summary: [`${existing.path} exists already, so no note was made.`],
      note: existing.path,
      data: { path: existing.path, created: false },
    };
  await job.apply(draft.changeSet(`Make ${made.name}`));
  for (const warning of made.warnings) job.warn(warning);
  for (const { path } of namesakes) job.warn(`${path} goes by the same name.`);

  const after = await job.campaign();
  const proposal = source && !wanted.target ? linkFirstMention(after, source.path, made.path) : undefined;
  const linking = proposal && (await propose(job, `Link ${made.name}`, [proposal]));
  return {
    summary: [`Made ${made.path}.`, ...(await showing(after, made.path, job.pace)), ...(linking?.summary ?? [])],
    text: linking?.text,
    note: made.path,
    data: { path: made.path, created: true, ...linking?.data },
  };
}
