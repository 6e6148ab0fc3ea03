import type { Campaign } from "../../../campaign/campaign";
import { bullets, escapeMarkdown, oneLine, paragraphs, section, shorten } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import { wordsOf } from "../../../text/fold";
import { draftsFolder, notice, type DraftNote } from "../drafts/drafts";
import { readable } from "../facts/readable";
import { createLinker, linkTo } from "../linking";
import { cleanerOf } from "../real-names";
import { joinLines } from "../text";
import type { Source } from "./answer";

export interface Answered {
  question: string;
  answer: string;
  sources: Source[];
  /** Whether it comes from the player view alone. */
  players: boolean;
}

export function answerNote(campaign: Campaign, { question, answer, sources, players }: Answered): DraftNote {
  const asked = oneLine(cleanerOf(campaign)(question));
  const cited = sources.map(
    (source) => `${linkTo(campaign, source)}: “${escapeMarkdown(joinLines(readable(source.quote)))}”`,
  );
  return {
    key: `answer-${hash(`${players} ${wordsOf(asked)}`)}`,
    type: "note",
    folder: draftsFolder(campaign, "Answers"),
    name: `Answer - ${shorten(asked, 80)}`,
    notice: players ? notice() : `${notice()}\n> It may quote your secrets, so read it first.`,
    regions: {
      answer: paragraphs(
        `**${escapeMarkdown(asked)}**`,
        createLinker(campaign)(answer),
        section("Sources", bullets(cited)),
      ),
    },
  };
}
