import { isPublishedAtOnce, isShownField, levelOf, namedInRecords } from "../../../audience/questions";
import { memo, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, type Campaign } from "../../../campaign/campaign";
import { createNote, folderForNew, type NewNote } from "../../../campaign/editing/new-note";
import { linkTo } from "../../../campaign/editing/relink";
import { chaptersOf } from "../../../campaign/sessions/sessions";
import { readNumeral } from "../../../conventions/session-number";
import { replaceLinks } from "../../../markdown/links";
import { count, listed } from "../../../text/phrasing";
import type { Draft, Proposal } from "../../../vault/draft";
import { joinPath, safeFileName } from "../../../vault/paths";
import { addText, CANON_CONFLICTS, GM_NOTES, gmOnly, secretUnder, setPropertiesAsSpelled } from "../note-text/add-text";
import { conflictList, isPublic, quoted, compareFacts, type FactComparison } from "./compose";
import type { Excerpt, Subject } from "./subjects";

/** Text as it is compared: the same once its names have been linked. */
function wording(markdown: string): string {
  const unlinked = replaceLinks(markdown);
  return ` ${unlinked.replace(/^\s*#+ |\n[=-]+$|\s+/g, " ").trim()} `;
}

function freshExcerpts({ about, entity }: Subject): Excerpt[] {
  if (about.length === 0) return [];
  const known = wording(entity?.note.body ?? "");
  const seen = new Set<string>();
  const fresh = about.filter(({ text, heading, source }) => {
    const words = wording(text);
    if (source.note === entity?.note || known.includes(words) || (seen.has(words) && !heading)) return false;
    seen.add(words);
    return /[\p{L}\p{N}]/u.test(words);
  });
  // A secret heading is not copied, since the text below it goes under the new note's own GM Notes.
  const kept = fresh.filter(({ heading, secret }, index) => !heading || !secret || fresh[index - 1]?.secret);
  // A heading whose items all went to notes of their own would stand over nothing.
  const headsText = (level: number, index: number): boolean => {
    const next = kept.slice(index + 1).find(({ heading }) => !heading || heading.level <= level);
    return next !== undefined && !next.heading;
  };
  if (kept.every(({ heading }) => heading)) return [];
  return kept.filter(({ heading, text }, index) => !heading || /[,(]/.test(text) || headsText(heading.level, index));
}

function describe(excerpts: Excerpt[], { conflicts }: FactComparison): string {
  const sources = listed(unique(excerpts.map(({ source }) => source.note.name)));
  const fields = listed(conflicts.map(([first]) => first?.field ?? ""));
  return [
    `${count(excerpts.length, "passage")} from ${sources}.`,
    excerpts.every(isPublic) ? "" : " What players cannot read there stays hidden here.",
    fields && ` Its ${fields} is in dispute, which goes under ${CANON_CONFLICTS}.`,
  ].join("");
}

/** Whether aliases can be added safely. Settings may show them all to players, even one that is a disguise. */
function mayHaveAliases(campaign: Campaign, { type, about, mentions }: Subject): boolean {
  return (
    !isShownField(campaign, type, "aliases") || [...about, ...mentions].every((one) => isPublic(one) && !one.hasSecret)
  );
}

function enrich(campaign: Campaign, subject: Subject, path: string, excerpts: Excerpt[]): Proposal {
  const { schema } = campaign;
  const findings = compareFacts(campaign, subject, excerpts);
  const gainsAliases = subject.aliases.length > (subject.entity?.aliases.length ?? 0);

  const wasStub = subject.entity?.canon === "STUB";
  return {
    title: `Add to ${subject.name}`,
    reason: describe(excerpts, findings),
    confidence: subject.confidence,
    path,
    apply(draft) {
      const [open, hidden] = [excerpts.filter(isPublic), excerpts.filter((one) => !isPublic(one))];
      addText(draft, schema, path, { heading: "From other notes", markdown: quoted(draft, open, path) });
      addText(draft, schema, path, { heading: GM_NOTES, markdown: quoted(draft, hidden, path), secret: true });
      addText(draft, schema, path, { heading: CANON_CONFLICTS, markdown: conflictList(draft, findings), secret: true });
      setPropertiesAsSpelled(draft, path, {
        ...findings.properties,
        ...(gainsAliases && mayHaveAliases(campaign, subject) && { aliases: subject.aliases }),
        ...((wasStub || findings.conflicts.length > 0) && { canon_status: "DRAFT" }),
      });
    },
  };
}

/** The paths of the notes that each draft has created so far. */
const madeIn = memo<Draft, Map<Subject, string>>(() => new Map());
const pathIn = (draft: Draft, subject: Subject): string | undefined =>
  subject.entity?.path ?? madeIn(draft).get(subject);

/** Undefined for a note that the GM chose not to make. */
function linkIn(draft: Draft, subject: Subject): string | undefined {
  const path = pathIn(draft, subject);
  return path && linkTo(draft, path);
}

function plannedPath(campaign: Campaign, { entity, name, type, chapter }: Subject): string {
  const folder = folderForNew(campaign, { name, type, chapter: chapter && plannedPath(campaign, chapter) });
  return entity?.path ?? joinPath(folder, `${safeFileName(name)}.md`);
}

function chapterNumber({ type, name }: Subject): number | undefined {
  return type === "chapter" ? readNumeral(/^\S+ (\w+)/.exec(name)?.[1]?.toLowerCase() ?? "") : undefined;
}

/**
 * Whether a new note needs `publish: false`: its source is withheld, it is named only in secret, or it would show at
 * once.
 */
function mustWithhold(campaign: Campaign, subject: Subject, folder: string): boolean {
  const excerpts = [...subject.about, ...subject.mentions];
  if (excerpts.some((one) => isPublic(one) && !one.hasSecret)) return false;
  return (
    excerpts.every(({ source, hasSecret }) => source.withheld || hasSecret) ||
    isPublishedAtOnce(campaign, subject.type, folder)
  );
}

function newNote(
  campaign: Campaign,
  draft: Draft,
  subject: Subject,
  excerpts: Excerpt[],
  findings: FactComparison,
): NewNote {
  const { name, type, aliases, chapter, cast } = subject;
  const wanted = { name, type, chapter: chapter && pathIn(draft, chapter) };
  const folder = folderForNew(campaign, wanted);
  const path = joinPath(folder, `${safeFileName(name)}.md`);
  const isStub = isBare(subject);
  const [told = "", secrets = ""] = [false, true].map((secret) =>
    quoted(
      draft,
      excerpts.filter((one) => one.secret === secret),
      path,
    ),
  );
  const isOpen = excerpts.every(({ source }) => source.published);
  const scene = type === "scene" && {
    status: "planned",
    chapter: chapter && linkIn(draft, chapter),
    entities: [...cast].flatMap((one) => linkIn(draft, one) ?? []),
  };
  return {
    ...wanted,
    text: told && !isOpen ? gmOnly(told) : told,
    sections: {
      Needs: isStub ? "- A description: the source only mentions it." : "",
      [GM_NOTES]: secretUnder(campaign.schema, GM_NOTES, secrets),
      [CANON_CONFLICTS]: secretUnder(campaign.schema, CANON_CONFLICTS, conflictList(draft, findings)),
    },
    properties: {
      aliases: aliases.length > 0 && mayHaveAliases(campaign, subject) ? aliases : undefined,
      canon_status: isStub ? "STUB" : "DRAFT",
      sort_order: chapterNumber(subject),
      ...scene,
      ...findings.properties,
      publish: mustWithhold(campaign, subject, folder) ? false : undefined,
    },
  };
}

const isBare = ({ about, type }: Subject): boolean => about.length === 0 && type !== "chapter";

function create(campaign: Campaign, subject: Subject, fresh: Excerpt[]): Proposal {
  const { name, type, mentions, byModel } = subject;
  const excerpts = fresh.length > 0 ? fresh : mentions.slice(0, 3);
  const findings = compareFacts(campaign, subject, fresh);
  const number = chapterNumber(subject);
  const rival = chaptersOf(campaign).find(
    (chapter) => chapter.number === number && hasType(campaign, chapter.entity, type),
  );
  // Of what is only mentioned, too many are of another kind or a second name for something.
  const isDoubtful = rival !== undefined || isBare(subject);
  const reasons = [
    isBare(subject) && "It is only mentioned.",
    describe(excerpts, findings),
    rival && `The vault has a chapter ${number} already: ${rival.entity.name}.`,
    byModel && `The model found it, in "${excerpts[0]?.text}".`,
  ];
  return {
    title: `New ${isBare(subject) ? `${type} stub` : type}: ${name}`,
    reason: reasons.filter(Boolean).join(" "),
    confidence: isDoubtful && subject.confidence === "explicit" ? "inferred" : subject.confidence,
    path: plannedPath(campaign, subject),
    apply(draft) {
      madeIn(draft).set(subject, createNote(draft, campaign, newNote(campaign, draft, subject, excerpts, findings)));
    },
  };
}

function proposalFor(campaign: Campaign, subject: Subject): Proposal | undefined {
  const fresh = freshExcerpts(subject);
  if (subject.entity) return fresh.length > 0 ? enrich(campaign, subject, subject.entity.path, fresh) : undefined;
  return fresh.length + subject.mentions.length > 0 ? create(campaign, subject, fresh) : undefined;
}

/** Players who have heard only of "Mirabel" would get a card with her whole name, once that is an alias. */
function revealedByAlias(campaign: Campaign, subjects: Subject[]): Set<Subject> {
  const unseen = subjects.filter(({ entity }) => !entity || levelOf(campaign, entity) === "hidden");
  const newAliases = unseen.flatMap((one) =>
    one.aliases.slice(one.entity?.aliases.length).map((alias): [string, Subject] => [alias, one]),
  );
  const byAlias = [...namedInRecords(campaign, newAliases)];
  const inFull = namedInRecords(
    campaign,
    byAlias.map((one) => [one.name, one]),
  );
  return new Set(byAlias.filter((one) => !inFull.has(one)));
}

/** One proposal for each note that is new, or that has something to gain. Scenes come last, since they link the rest. */
export async function dissectProposals(campaign: Campaign, subjects: Subject[], pace: Pace): Promise<Proposal[]> {
  const ordered = [...subjects].sort((a, b) => Number(a.type === "scene") - Number(b.type === "scene"));
  await pace();
  const revealed = revealedByAlias(campaign, subjects);
  return flatMapPaced(ordered, pace, (subject) => {
    const proposal = proposalFor(campaign, subject);
    if (!proposal || !revealed.has(subject)) return proposal ?? [];
    const reason = `${proposal.reason} A played session uses one of its aliases, so this may reveal it to players.`;
    return { ...proposal, reason, confidence: proposal.confidence === "explicit" ? "inferred" : proposal.confidence };
  });
}
