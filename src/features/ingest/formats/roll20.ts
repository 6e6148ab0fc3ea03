// A Roll20 chat archive, saved from the browser.
import { UserError } from "../../../basics/errors";
import { flatMapPaced } from "../../../basics/paced";
import { lineAt } from "../../../text/strings";
import type { Format, NameInExport, ExportFile } from "../export";
import { dayOrderOf, readDate, readTime } from "../reading/dates";
import { unreadWarnings } from "../reading/dice";
import { eachTag, findAll, textIn } from "../reading/html";
import { looksLikeRoll, rollsIn, type RollResult } from "../reading/roll20-rolls";

interface Message {
  id?: string;
  by: string;
  stamp: string;
  /** Sent by whoever saved the archive. */
  isOwn: boolean;
  rolls: RollResult[];
  /** Its offset in the file, if it looks like a roll and none could be read. */
  unreadAt?: number;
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
    const rolls = rollsIn(message);
    const id = attributes["data-messageid"];
    messages.push({
      id,
      by,
      stamp,
      isOwn: classes.includes("you"),
      rolls,
      unreadAt: rolls.length === 0 && looksLikeRoll(message) ? message.start : undefined,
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
    const characters = new Map<string, NameInExport>();
    function characterOf(name: string, sender: NameInExport): NameInExport {
      const viaGm = sender.viaGm || sender.name.endsWith("(GM)");
      const character = characters.get(`${viaGm} ${name}`) ?? { name, isCharacter: true, viaGm };
      characters.set(`${viaGm} ${name}`, character);
      return character;
    }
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
      return thrown.map(({ character, ...roll }, index) => ({
        ...roll,
        roller: character ? characterOf(character, roller) : roller,
        time,
        identity: { message: `${id ?? by + time + nth} ${index}` },
      }));
    });
    const unread = messages.flatMap(({ unreadAt }) => unreadAt ?? []);
    const warnings = unreadWarnings(source.path, unread.length, `line ${lineAt(source.text, unread[0] ?? 0)}`);
    return { rolls, people: [...speakers.values()], warnings };
  },
};
