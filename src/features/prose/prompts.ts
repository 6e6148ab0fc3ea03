// The instructions that a model gets: the shipped prompts, the GM's overrides of them, and the narrator's voice.
import { memo } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { META_FOLDER, readMetaBlock, readSettings } from "../../conventions/schema/meta-note";
import type { Tier } from "../../model/model";
import { wordsOf } from "../../text/fold";
import { subtractSpans, type Span } from "../../text/spans";
import { Note } from "../../vault/note";
import discovery from "./discovery.md?raw";
import houseStyle from "./house-style.md?raw";
import { NARRATOR_PATH, PROSE_META_NOTES } from "./meta-notes";
import refresh from "./refresh.md?raw";
import { TRANSFORMERS } from "./transformers";
import verify from "./verify.md?raw";

export const PROMPTS_FOLDER = `${META_FOLDER}/prompts`;

/** Each prompt is listed under the name of the note that would override it. */
export const SHIPPED_PROMPTS: Record<string, string> = {
  "house-style": houseStyle,
  refresh,
  verify,
  discovery,
  ...Object.fromEntries(TRANSFORMERS.map(({ name, prompt }) => [name, prompt])),
};

export interface Prompt {
  text: string;
  tier: Tier;
}

export interface Narrator {
  language: string;
  checksSummaries: boolean;
  /** The house style and the voice, which come before a transformer's own prompt. */
  preamble: string;
}

/** The GM's own notes are sent too, so they lose their secrets and real names like any other. */
function sendable(
  campaign: Campaign,
  note: Note,
  span: Span = { start: note.bodyStart, end: note.text.length },
): string {
  const open = subtractSpans(span, note.secrets(campaign.schema.isSecretHeading).spans);
  const text = open.map(({ start, end }) => note.text.slice(start, end)).join("");
  return replaceRealNames(text, realNamesIn(campaign)).replace(/\r\n/g, "\n").trim();
}

export function sendableText(campaign: Campaign, text: string): string {
  return sendable(campaign, new Note("", `\n${text}`));
}

function readPrompt(campaign: Campaign, name: string): Prompt {
  const path = `${PROMPTS_FOLDER}/${name}.md`;
  const shipped = new Note(path, SHIPPED_PROMPTS[name] ?? "");
  const own = campaign.vault.notes.get(path);
  if (own?.problem) throw new UserError(`${path}, line ${own.problem.line}: ${own.problem.message}`);
  const tier = own?.data.tier ?? shipped.data.tier ?? "fast";
  if (tier !== "fast" && tier !== "deep") throw new UserError(`${path}: tier must be fast or deep.`);
  return { tier, text: (own && sendable(campaign, own)) || shipped.body.replace(/\r\n/g, "\n").trim() };
}

const promptCache = memo((_: Campaign) => new Map<string, Prompt>());

export function promptFor(campaign: Campaign, name: string): Prompt {
  const prompt = promptCache(campaign).get(name) ?? readPrompt(campaign, name);
  promptCache(campaign).set(name, prompt);
  return prompt;
}

export const narratorOf = memo((campaign: Campaign): Narrator => {
  const note =
    campaign.vault.notes.get(NARRATOR_PATH) ?? new Note(NARRATOR_PATH, PROSE_META_NOTES[NARRATOR_PATH] ?? "");
  const { language, check_summaries } = readSettings(readMetaBlock(note), {
    language: "English",
    check_summaries: true,
  });
  function section(title: string, lead: string): string[] {
    const found = note.blocks.sections.find((candidate) => wordsOf(candidate.title) === title);
    const text = found && sendable(campaign, note, { start: found.contentStart, end: found.end });
    return text ? [`${lead}\n\n${text}`] : [];
  }
  const parts = [
    promptFor(campaign, "house-style").text,
    `Write in ${language || "the language of the record"}.`,
    ...section("voice", "Your voice:"),
    ...section(
      "examples",
      "Examples of that voice. They are not from this campaign: take their manner and nothing else.",
    ),
  ];
  return { language, checksSummaries: check_summaries, preamble: parts.join("\n\n") };
});
