// A Roll20 chat archive, saved from the browser.
import { sum } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { flatMapPaced } from "../../../basics/paced";
import type { Die } from "../../../campaign/stats/dice-cell";
import { numberOf } from "../../../vault/values";
import type { Format, LoggedRoll, NameInExport, ExportFile } from "../export";
import { dayOrderOf, readDate, readTime } from "../reading/dates";
import { keepOnly, markUnsure } from "../reading/dice";
import { eachTag, findAll, textIn, type Tag } from "../reading/html";

type RollResult = Pick<LoggedRoll, "label" | "dice" | "total">;

interface Message {
  id?: string;
  by: string;
  stamp: string;
  /** Sent by whoever saved the archive. */
  isOwn: boolean;
  rolls: RollResult[];
}

function plainRoll(message: Tag): RollResult[] {
  const dice = findAll(message, "diceroll").flatMap((die): Die[] => {
    const sides = Number(die.classes.find((name) => /^d\d+$/.test(name))?.slice(1));
    const value = numberOf(textIn(findAll(die, "didroll")[0]));
    return sides ? [{ sides, value, state: die.classes.includes("dropped") ? "dropped" : "kept" }] : [];
  });
  const label = /\d*d\d[\dkhld+\-\s]*?(?=\s*(\p{L}{2,}(?!\d)|[^\dkhld+\-\s]|$))/iu.exec(
    textIn(findAll(message, "formula")[0]),
  )?.[0];
  return [{ label, dice, total: numberOf(textIn(findAll(message, "rolled")[0])) }];
}

/** Applies "kh1", "kl2", "dl1" and the like, whose dice a tooltip does not always mark. */
function applyKeep(dice: Die[], rule: string): void {
  const [, verb, end, amount] = /([kd])([hl]?)(\d*)/i.exec(rule.toLowerCase()) ?? [];
  if (!verb || dice.some(({ state }) => state === "dropped")) return;
  if (verb === "k") keepOnly(dice, end === "l" ? "lowest" : "highest", Number(amount || 1));
  else keepOnly(dice, end === "h" ? "lowest" : "highest", dice.length - Number(amount || 1));
}

/** A tooltip reads `Rolling 1d20+2[STR] = (<span class="basicdiceroll">12</span>)+2`, a bracket for each dice term. */
function inlineRoll(cell: Tag): RollResult {
  const tooltip = cell.attributes.title || (cell.attributes["original-title"] ?? "");
  const [, written = "", results = ""] = /Rolling ([^]*?) = ([^]*)/.exec(tooltip) ?? [];
  const formula = written.replace(/\[[^\]]*\]|c[sf][<>=]?\d+|\s/g, "");
  const brackets = results.split(/[()]/).filter((part) => part.includes("basicdiceroll"));
  const dice = [...formula.matchAll(/d(\d+)([a-z!<>=\d]*)/gi)].flatMap(([, sides, rule = ""], index) => {
    const faces = [...(brackets[index] ?? "").matchAll(/basicdiceroll([^>]*)>(\d+)/g)];
    const thrown = faces.map(([, classes = "", value]): Die => ({
      sides: Number(sides),
      value: Number(value),
      state: classes.includes("dropped") ? "dropped" : "kept",
    }));
    applyKeep(thrown, rule);
    return thrown;
  });
  return { label: formula, dice, total: numberOf(textIn(cell)) };
}

const inlineCells = (within: Tag): Tag[] => findAll(within, "inlinerollresult");
const d20Of = (roll: RollResult | undefined): Die | undefined => roll?.dice.find(({ sides }) => sides === 20);

/** A sheet throws two d20s for one check. Only if it greys one out does the log say which counted. */
function oneCheck(first: RollResult, second: RollResult, greyed: number): RollResult {
  const dice = [...first.dice, ...second.dice];
  const [a, b] = [d20Of(first), d20Of(second)] as [Die, Die];
  if (greyed === -1) {
    markUnsure(a, b);
    return { label: first.label, dice, total: first.total === second.total ? first.total : undefined };
  }
  for (const die of (greyed === 0 ? first : second).dice) die.state = "dropped";
  return { label: first.label, dice, total: (greyed === 0 ? second : first).total };
}

/** Joins the parts of one attack's damage, such as its fire and its slashing, into one roll. */
function oneDamageRoll(parts: RollResult[]): RollResult {
  const isKnown = parts.every(({ total }) => total !== undefined);
  return {
    label: parts.map(({ label }) => label).join("+"),
    dice: parts.flatMap(({ dice }) => dice),
    total: isKnown ? sum(parts.map(({ total = 0 }) => total)) : undefined,
  };
}

function sheetRolls(message: Tag): RollResult[] {
  const blows = findAll(message, "sheet-damagetemplate").map(inlineCells);
  const inBlows = new Set(blows.flat());
  const greyed = new Set(findAll(message, "sheet-grey").flatMap(inlineCells));
  const isSheet = message.children.some(
    (child) => typeof child !== "string" && /rolltemplate/.test(child.classes.join()),
  );
  const cells = inlineCells(message).filter((cell) => !inBlows.has(cell));
  const rolls: RollResult[] = [];
  for (let index = 0; index < cells.length; index++) {
    const pair = cells.slice(index, index + 2);
    const [first, second] = pair.map(inlineRoll) as [RollResult, RollResult?];
    const isPair = isSheet && second && first.label === second.label && d20Of(first) && d20Of(second);
    rolls.push(
      isPair
        ? oneCheck(
            first,
            second,
            pair.findIndex((cell) => greyed.has(cell)),
          )
        : first,
    );
    if (isPair) index++;
  }
  return [...rolls, ...blows.map((parts) => oneDamageRoll(parts.map(inlineRoll)))];
}

async function messagesIn(source: ExportFile): Promise<Message[]> {
  const messages: Message[] = [];
  let [by, stamp] = ["", ""];
  await eachTag(source, "message", (message) => {
    // A message without these continues the one before.
    by = textIn(findAll(message, "by")[0]).replace(/:$/, "") || by;
    stamp = textIn(findAll(message, "tstamp")[0]) || stamp;
    const { classes, attributes } = message;
    const isPrivate =
      /^\((to|from) /i.test(by) || classes.some((name) => /^(private|whisper|gmrollresult)$/.test(name));
    if (isPrivate || !by) return;
    const rolls = classes.includes("rollresult") ? plainRoll(message) : sheetRolls(message);
    const id = attributes["data-messageid"];
    messages.push({
      id,
      by,
      stamp,
      isOwn: classes.includes("you"),
      rolls: rolls.filter(({ dice }) => dice.length > 0),
    });
  });
  return messages;
}

const ID_DIGITS = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";

/** A message's id opens with the moment at which it was sent. */
function timeInId(id = ""): string | undefined {
  const moment = [...id.slice(0, 8)].reduce((total, digit) => total * 64 + ID_DIGITS.indexOf(digit), 0);
  return /^-[J-Z][\w-]{18}$/.test(id) ? new Date(moment).toISOString() : undefined;
}

export const roll20: Format = {
  id: "roll20",
  recognises: ({ text }) => /^\s*</.test(text) && /class=["']?message\b|\bvar msgdata\b/i.test(text),
  async read(source) {
    const messages = await messagesIn(source);
    if (messages.length === 0 && source.text.includes("msgdata"))
      throw new UserError(
        `${source.path} was saved without its messages. Save the page again as "Web page, complete".`,
      );
    const order = dayOrderOf(
      messages.map(({ stamp }) => stamp),
      "month first",
    );
    const savedByGm = messages.some(({ by, isOwn }) => isOwn && by.endsWith("(GM)"));
    const speakers = new Map<string, NameInExport>();
    const seen = new Map<string, number>();
    let date = "";
    const rolls = await flatMapPaced(messages, source.pace, ({ id, by, stamp, isOwn, rolls: thrown }) => {
      const roller = speakers.get(`${isOwn} ${by}`) ?? { name: by, viaGm: isOwn && savedByGm && !by.endsWith("(GM)") };
      speakers.set(`${isOwn} ${by}`, roller);
      // The day's own messages are stamped with the hour alone.
      const dated = readDate(stamp, order);
      date = dated ?? date;
      const time = dated ? readTime(stamp, order) : (timeInId(id) ?? readTime(`${date} ${stamp}`));
      const nth = (seen.get(by + stamp) ?? 0) + 1;
      seen.set(by + stamp, nth);
      return thrown.map((roll, index) => ({
        ...roll,
        roller,
        time,
        identity: { message: `${id ?? by + time + nth} ${index}` },
      }));
    });
    return { rolls, people: [...speakers.values()] };
  },
};
