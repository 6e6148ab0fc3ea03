// A session's title and summary, in the words of its own record.
import { addTo, memo, unique } from "../../../basics/collections";
import { everySession, type Page, type SessionView, type View } from "../../player-view";
import { isA, isEnglish } from "../lookups";
import { sentencesIn, wholeText, type Sentence } from "../sentences";
import { SOURCE } from "../sources";
import { keySentences, isStory, ownSummary, quoted, storyOf } from "../story";
import { headline } from "./headlines";
import { line, type Line, type Lines } from "./line";
import { titleIn } from "./titles";

/** The title in a first heading such as "Session 4: The Ferry", unless the note's name has one. */
export function titleInHeading(session: SessionView): Line | undefined {
  const [first] = sentencesIn(session);
  const heading = first?.kind === "heading" ? first.text : "";
  const isOwnHeading = new RegExp(`^\\D*0*${session.number}\\b`).test(heading) && !/^\P{L}*\d/u.test(heading);
  return isOwnHeading && !session.title ? line(titleIn(heading), heading) : undefined;
}

/** The title that the GM gave a session, in the note's name or its first heading. */
export function givenTitle(session: SessionView): Line | undefined {
  const { page, title } = session;
  const inName = titleIn(page.name) ?? (title && page.name.includes(title) ? title : undefined);
  return line(inName, SOURCE.name(page.name)) ?? titleInHeading(session);
}

/** A sentence that this many sessions share word for word comes from their template, and tells nothing. */
const FEWEST_SHARING_TEMPLATE = 3;

const sessionsBySentence = memo((view: View) => {
  const sessions = new Map<string, SessionView[]>();
  for (const session of everySession(view))
    for (const text of new Set(storyOf(session).map((sentence) => sentence.text))) addTo(sessions, text, session);
  return sessions;
});

/** A question, a placeholder, or a line such as "Write a short summary here" that is left over from a template. */
const PROMPT =
  /\?$|[{}]|<%|%>|^\[.*\]$|^(write|describe|summari[sz]e|add|insert|enter|list|plan|notes|summary) .*\b(here|session)\b/i;

const ONLY_A_LABEL = /^\W*(\p{L}+ )?\d+\W*$/u;

function isPrompt(view: View, text: string): boolean {
  return PROMPT.test(text) || (sessionsBySentence(view).get(text)?.length ?? 0) >= FEWEST_SHARING_TEMPLATE;
}

/** Whether a sentence tells what happened, and so may be quoted. */
export function tellsOfPlay(view: View, sentence: Sentence): boolean {
  return isStory(sentence) && !ONLY_A_LABEL.test(sentence.text) && !isPrompt(view, sentence.text);
}

/** The places and people that a session might be named for, the newcomers first. */
function namesakes({ page, cast, record }: SessionView): Page[] {
  const isNew = ({ appearances }: Page): number => Number(appearances[0] === page.id);
  const position = ({ id, name }: Page): number => record.markdown.split(id)[0]?.split(name)[0]?.length ?? 0;
  const inOrder = [...cast].sort((a, b) => position(a) - position(b));
  const byKind = ["location", "npc", "faction", "item"].flatMap((type) => inOrder.filter((each) => isA(each, type)));
  return byKind.sort((a, b) => isNew(b) - isNew(a)).slice(0, 6);
}

/** The words in which the session names a place or a person, or failing those a bare name. */
function possibleTitles(view: View, session: SessionView): (Line | undefined)[] {
  const story = isEnglish(view) ? storyOf(session).filter((sentence) => tellsOfPlay(view, sentence)) : [];
  const pages = namesakes(session);
  return [
    ...pages.map((page) => headline(story, page.name, isA(page, "location"))),
    ...pages.map(({ name }) => line(name, SOURCE.appears(name, session.number))),
  ];
}

/** No two sessions get the same title. A session that names nobody and no place keeps its own name. */
export const plainTitles = memo((view: View) => {
  const titles = new Map<SessionView | undefined, Line | undefined>();
  const taken = new Set<string | undefined>();
  for (const session of everySession(view)) {
    const title = givenTitle(session) ?? possibleTitles(view, session).find((one) => one && !taken.has(one.value));
    titles.set(session, title);
    taken.add(title?.value);
  }
  return titles;
});

export function summarySentences(view: View, session: SessionView): Sentence[] {
  const own = ownSummary(session).filter(({ text }) => !isPrompt(view, text));
  if (own.length > 0) return own;
  return keySentences(session, storyOf(session).length > 30 ? 4 : 3).filter((sentence) => tellsOfPlay(view, sentence));
}

/** It quotes the record, so the site shows it as a teaser in lists and leaves it off the session's own page. */
export function plainSummary(view: View, session: SessionView): Line | undefined {
  const chosen = summarySentences(view, session);
  // The lines of the GM's own outline need their labels: "Climax: The fight in the temple."
  const isOutline = ownSummary(session).length > 0 && new Set(chosen.map(({ label }) => label)).size > 1;
  const texts = chosen.map((sentence, index) => {
    const startsPart = isOutline && sentence.label && sentence.label !== chosen[index - 1]?.label;
    return (startsPart ? `${sentence.label}: ` : "") + quoted(sentence);
  });
  return line(unique(texts).join(" "), ...chosen.map(wholeText));
}

export function sessionProse(view: View, session: SessionView): Lines {
  return { title: plainTitles(view).get(session), summary: plainSummary(view, session) };
}
