// The text that Foundry's "Export Chat Log" saves. A roll is a line `formula = each term's total = total`, so a face is
// known only where a term keeps one die.
import { flatMapPaced } from "../../../basics/paced";
import type { Die } from "../../../campaign/stats/dice-cell";
import type { Format, LoggedRoll, NameInExport } from "../export";
import { dateReader, readTime } from "../reading/dates";
import { unreadWarnings } from "../reading/dice";

const HEADER = /^\[(\d\d?[/.]\d\d?[/.]\d{4},?\s\d\d?:\d\d:\d\d(?:\s[AP]M)?)\] ?(.*)$/;
const DIVIDER = /^-{20,}\s*$/;
const ROLL = /^(.{1,500}?) = ([-+*/()\d\s.]+) = (-?\d+(?:\.\d+)?)$/;
const DICE = /(\d*)d(\d+)([a-z<>=\d]*)/gi;
const KEEPS_ONE = /^(r[<>=\d]*)?(k[hl]?1?|adv|dis)$/i;
const KEEPS_FACE = /^(rr?[<>=\d]*)?$/i;
const MOST_DICE = 100;

interface Message {
  line: number;
  stamp: string;
  speaker: string;
  lines: string[];
}

function messagesIn(text: string): Message[] {
  const messages: Message[] = [];
  let isBetween = true;
  for (const [index, line] of text.split("\n").entries()) {
    const [, stamp, speaker = ""] = (isBetween && HEADER.exec(line.trim())) || [];
    if (stamp) messages.push({ line: index + 1, stamp, speaker, lines: [] });
    else messages.at(-1)?.lines.push(line.trim());
    isBetween = DIVIDER.test(line) || (isBetween && line.trim() === "");
  }
  return messages;
}

/** What stands between the operators outside brackets. */
function termsOf(expression: string): string[] {
  const terms = [""];
  let depth = 0;
  for (const word of expression.trim().split(/\s+/)) {
    depth += word.split(/[({]/).length - word.split(/[)}]/).length;
    if (depth === 0 && /^[-+*/]$/.test(word)) terms.push("");
    else terms[terms.length - 1] += word;
  }
  return terms;
}

function diceOf(term: string, total: number): Die[] {
  return [...term.matchAll(DICE)].flatMap(([whole, amount, faces, rule = ""]) => {
    const [sides, thrown] = [Number(faces), Math.min(Number(amount || 1), MOST_DICE)];
    const dice = Array.from({ length: thrown }, (): Die => ({ sides, state: "unsure" }));
    const showsFace = whole === term && (KEEPS_ONE.test(rule) || (thrown === 1 && KEEPS_FACE.test(rule)));
    if (showsFace && Number.isInteger(total) && total >= 1 && total <= sides)
      dice[0] = { sides, value: total, state: "kept" };
    return dice;
  });
}

function rollsIn({ lines }: Message): Pick<LoggedRoll, "label" | "dice" | "total">[] {
  return lines.flatMap((line) => {
    const [, written, results = "", total] = ROLL.exec(line) ?? [];
    if (!written) return [];
    const formula = written.replace(/\[[^\]]*\]/g, "");
    const [terms, totals] = [termsOf(formula), termsOf(results)];
    const dice = terms.flatMap((term, index) =>
      diceOf(term, terms.length === totals.length ? Number(totals[index]) : NaN),
    );
    return { label: formula.replace(/\s/g, ""), dice, total: Number(total) };
  });
}

const looksLikeRoll = (line: string): boolean => /\b\d+d[\df].* = .*\d$/i.test(line.slice(0, 500));

export const foundryLog: Format = {
  id: "foundry-log",
  recognises: ({ text, path }) =>
    HEADER.test(text.trimStart().split("\n", 1)[0] ?? "") && (/^-{27}$/m.test(text) || /fvtt-log/i.test(path)),
  async read({ path, text, pace }) {
    const messages = messagesIn(text);
    const timeOf = dateReader(
      path,
      messages.map(({ stamp }) => stamp),
      { convention: "month first", read: readTime },
    );
    const speakers = new Map<string, NameInExport>();
    const seen = new Map<string, number>();
    const unread: string[] = [];
    const rolls = await flatMapPaced(messages, pace, (message) => {
      const { line, stamp, speaker, lines } = message;
      const thrown = speaker ? rollsIn(message).filter(({ dice }) => dice.length > 0) : [];
      if (thrown.length === 0 && lines.some(looksLikeRoll)) unread.push(`line ${line}`);
      return thrown.map((roll) => {
        const roller = speakers.get(speaker) ?? { name: speaker };
        speakers.set(speaker, roller);
        const time = timeOf(stamp, `line ${line}`);
        const key = `${time} ${speaker}`;
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return { ...roll, roller, time, identity: { line: `${time} ${seen.get(key)}` } };
      });
    });
    const caution =
      `${path} does not mark whispers, so whispered and blind rolls count too, and a dropped die is missing. ` +
      "To leave whispers out, save the chat with the macro in the manual instead.";
    return { rolls, warnings: [caution, ...unreadWarnings(path, unread.length, unread[0])] };
  },
};
