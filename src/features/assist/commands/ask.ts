import { viewFor } from "../../../audience/player-view";
import { TABLE } from "../../../audience/reader";
import { UserError } from "../../../basics/errors";
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import { fileOf } from "../../../campaign/sessions/references";
import { playedSessions } from "../../../campaign/sessions/sessions";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withOptionalModel, type ModelAccess } from "../../../commands/model-access";
import { listed } from "../../../text/phrasing";
import type { Note } from "../../../vault/note";
import { answerRequest, citedSources, evidence, excerpts, NOT_SAID, type Source } from "../ask/answer";
import { answerNote } from "../ask/answer-note";
import { search, type SearchResult } from "../ask/search";
import { playerIndex, vaultIndex } from "../ask/search-index";
import type { Known } from "../ask/usual/known";
import { knownToGm } from "../ask/usual/known-to-gm";
import { knownToPlayers } from "../ask/usual/known-to-players";
import { usualAnswer } from "../ask/usual/usual-answer";
import { HIDDEN_UNTIL_RELEASED, saveDraft } from "../drafts/save";
import { readable } from "../facts/readable";
import { verbatimPart } from "../quotes";
import { cleanerOf, withoutRealNames } from "../real-names";
import { joinLines } from "../text";

/** The JSON output. */
export interface Answer {
  question: string;
  answer: string;
  /** Best first. Each quote stands letter for letter in its note. */
  sources: (Source & { line: number })[];
  players: boolean;
  /** `search` means that the answer is the best passage, which may not settle the question. */
  by: "search" | "data" | "model";
  /** The words of the question that no note has. */
  unknown: string[];
}

const FURTHER_SOURCES = 2;

type Reply = Pick<Answer, "answer" | "by"> & { sources: Source[] };

/** A session's page joins the records of all its notes. */
function notesBehind(campaign: Campaign, path: string): Note[] {
  const others = playedSessions(campaign).find(({ entity }) => entity.path === path)?.otherNotes ?? [];
  const own = campaign.vault.notes.get(fileOf(campaign, path)) ?? [];
  return [own, others.filter(({ played }) => played).map(({ entity }) => entity.note)].flat();
}

/** A quote from the player view, or one without a real name, is cut to the part that the note itself holds. */
function inNotes(campaign: Campaign, sources: readonly Source[]): Answer["sources"] {
  return sources.flatMap((source) => {
    const places = notesBehind(campaign, source.path).map((note) => {
      const quote = verbatimPart(note.text, source.quote);
      return { ...source, path: note.path, quote, line: note.lineAt(note.text.indexOf(quote)) };
    });
    return places.filter(({ quote }) => quote).sort((a, b) => b.quote.length - a.quote.length)[0] ?? [];
  });
}

function searchReply(sources: Source[]): Reply {
  const [best] = sources;
  return { by: "search", sources, answer: best ? `${best.name}: ${joinLines(readable(best.quote))}` : NOT_SAID };
}

/** What the data quotes is followed by the search's best passages in other notes. */
async function dataReply(known: Known, question: string, found: SearchResult, pace: Pace): Promise<Reply | undefined> {
  const usual = await usualAnswer(known, question, pace);
  if (!usual) return undefined;
  const { answer, sources } = usual;
  const further = excerpts(found).filter(({ path }) => !sources.some((source) => source.path === path));
  if (!answer) return searchReply([...sources, ...further]);
  return { by: "data", answer, sources: [...sources, ...further.slice(0, sources.length > 0 ? FURTHER_SOURCES : 0)] };
}

async function modelReply(
  model: ModelAccess,
  campaign: Campaign,
  question: string,
  found: SearchResult,
): Promise<Reply | undefined> {
  const clean = cleanerOf(campaign);
  const given = evidence(found, clean);
  const [reply] = await withoutRealNames(model, campaign).askEach([answerRequest(clean(question), given)]);
  if (!reply) return undefined;
  if (!reply.found) return { by: "model", answer: NOT_SAID, sources: [] };
  return { by: "model", answer: reply.answer, sources: citedSources(reply, given).filter((source) => !!source) };
}

function describe({ answer, sources }: Answer): string {
  const cited = sources.map(
    ({ path, line, quote }, i) => `${i + 1}. ${path}:${line}\n   ${joinLines(readable(quote))}`,
  );
  return [answer, ...cited].join("\n\n");
}

export async function ask(job: Job, input: Input): Promise<Outcome> {
  const question = textInput(input, "question");
  if (!question) throw new UserError("There is no question. Type one, or a few words to look for.");
  const players = input.players === true;
  const campaign = await job.campaign();
  const { pace } = job;
  const view = players ? await viewFor(campaign, TABLE, { pace }) : undefined;
  const index = await (view ? playerIndex(view, pace) : vaultIndex(campaign, pace, { withRules: true }));
  const known = view ? knownToPlayers(view, pace) : knownToGm(campaign, pace);
  const found = await search(index, question, pace);

  return withOptionalModel(job, input, async (model) => {
    const answered = model && found.hits.length > 0 ? await modelReply(model, campaign, question, found) : undefined;
    const fromData = answered?.sources.length ? undefined : await dataReply(known, question, found, pace);
    const reply = fromData?.by === "data" ? fromData : (answered ?? fromData ?? searchReply(excerpts(found)));
    const data: Answer = {
      question,
      players,
      unknown: reply.by === "data" ? [] : found.unknown,
      ...reply,
      sources: inNotes(campaign, reply.sources),
    };
    const note = input.save ? await saveDraft(job, answerNote(campaign, { ...reply, question, players })) : undefined;
    const summary = [
      data.unknown.length > 0 && `No note has ${listed(data.unknown.map((word) => `"${word}"`))}.`,
      reply.by === "search" && data.sources.length > 0 && "These are the closest passages, found without a model.",
      note && `The answer is filed. ${HIDDEN_UNTIL_RELEASED}`,
    ];
    return {
      summary: summary.filter((line) => typeof line === "string"),
      text: describe(data),
      data,
      note,
      tab: "ask",
    };
  });
}
