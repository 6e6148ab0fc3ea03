// The party's quests: the quest notes that the reader knows of, and the tasks in the sessions' records.
import { plainText, type PlayerText } from "../../audience/player-text";
import { everySession, type Page, type SessionView, type View } from "../../audience/player-view";
import { sessionsById } from "../../audience/prose/lookups";
import { memo } from "../../basics/collections";
import type { QuestState } from "../../campaign/quests";
import { parseBlocks } from "../../markdown/blocks";
import { wordsOf } from "../../text/fold";
import { spanAt } from "../../text/spans";
import { lootSpansIn } from "./loot";

export interface Quest {
  state: QuestState;
  /** A quest has a note of its own, or else is a task. */
  page?: Page;
  task?: PlayerText;
  /** The last one that names it. */
  session?: SessionView;
}

const TASK = /^[^[]*\[(.)\] +([^]+)/;
/** The Tasks plugin ends a line with its dates. */
const TASK_DATES = /\s*[✅❌📅⏳🛫➕]\ufe0f? *\d{4}-\d\d-\d\d/gu;

/** A task below another is one of its steps, and a box in a list of loot is no task. */
function tasksIn(session: SessionView): Required<Omit<Quest, "page">>[] {
  const { record } = session;
  if (!/\[.\] /.test(record.markdown)) return [];
  let parentDepth = Infinity;
  return parseBlocks(record.markdown).leaves.flatMap(({ task, start, end, listDepth }) => {
    if (listDepth > parentDepth) return [];
    parentDepth = task ? listDepth : Infinity;
    const [, box = "", written = ""] = (task && TASK.exec(record.markdown.slice(start, end))) || [];
    if (!/[ xX/-]/.test(box) || spanAt(lootSpansIn(session), start)) return [];
    const line = written.replace(TASK_DATES, "").replace(/\s+/g, " ").trim();
    const [, struck] = /^~~(.+)~~$/.exec(line) ?? [];
    const state = /x/i.test(box) ? "done" : box === "-" || struck ? "failed" : "open";
    return { state, session, task: { ...record, markdown: struck ?? line } };
  });
}

/** The most recent first. A task that a later session repeats is listed once, as it stands there. */
export const questsOf = memo((view: View): Quest[] => {
  const quests = new Map<string, Quest>();
  for (const quest of everySession(view).flatMap(tasksIn)) quests.set(wordsOf(plainText(quest.task.markdown)), quest);
  quests.delete("");
  for (const page of view.pages.values()) {
    if (!page.questState) continue;
    quests.delete(wordsOf(page.name));
    quests.set(page.id, {
      state: page.questState,
      page,
      session: sessionsById(view).get(page.appearances.at(-1) ?? ""),
    });
  }
  const order = ({ session }: Quest): number => (session && session.aside === undefined ? session.number : -1);
  return [...quests.values()].sort((a, b) => order(b) - order(a));
});

const RECENT_SESSIONS = 2;

/** What the party is trying to do. A quest without a status counts only while the sessions still speak of it. */
export function aimsOf(view: View): Quest[] {
  const recent: (SessionView | undefined)[] = view.sessions.slice(-RECENT_SESSIONS);
  return questsOf(view).filter(
    ({ state, session }) => state === "open" || (state === "unknown" && recent.includes(session)),
  );
}
