import { cached } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { escapeRegExp } from "../../text/strings";
import type { Config } from "./config";

const GM =
  "gms?|dms?|keepers?|game ?masters?|dungeon masters?|referees?|storytellers?|mj|sl|mg|dj|spielleiter|mistrza gry|mestre|narrador|master|guardian|gardien|directora? del? juego|maitre (du|de) jeu|meneur de jeu|conteur|narratore|custode|guardiao|spielleitung|spielleiters|mistrz gry";

/** Secret wherever they stand in a heading. */
const ANYWHERE = [
  `(${GM}) (notes?|only|eyes|secrets?|info|information|notizen|tips|guidance|reference|section)`,
  `(for|para el|para o|per il|pour le|fur den|dla|only) (the )?(${GM.replace("|master|guardian", "")})`,
  `(notes?|notas?|appunti|notizen|notatki|secrets?|solo) (de |del |do |du |des |di |pour le |para el |para o |per il )?(${GM})`,
  "spielleiternotizen|meisterinformationen|behind the screen|not for players|players do not know",
  "(secret|hidden|private) (notes?|info|information|knowledge|elements?|agendas?|motives?|motivations?|identity|truths?|reality|consequences?|history|goals?|plans?|lore|backstory|details?)",
];

/** Secret at the start or the end of a heading. "Act II: Secrets in the Inn" is a title. */
const AT_EITHER_END =
  "secrets|spoilers?|secretos|segreti|geheimnisse|segredos|sekrety|tajemnice|gms?|dms?|gmnotes|dmnotes";

/** Secret only alone or at the end. "Secret Checks" is a rule. */
const AT_THE_END = "secret|secreto|segreto|geheimnis|geheim|segredo|sekret|tajemnica";
const ALONE =
  "hidden|private|privad[oa]|privee?|privat[oa]?|tajne|keeper|the truth|true identity|what is really going on|whats really going on|canon conflicts";

const BUILT_IN = new RegExp(
  [
    `\\b(${ANYWHERE.join("|")})\\b`,
    `^(${AT_EITHER_END})\\b`,
    `\\b(${AT_EITHER_END}|${AT_THE_END})$`,
    `^(${ALONE})$`,
  ].join("|"),
);

/** A test of a heading or a callout's title, blind to case, emoji, bold and numbering. */
export function secretHeadingTest(
  config: Pick<Config, "secret_headings" | "public_headings">,
): (title: string) => boolean {
  const added = config.secret_headings.map(wordsOf).filter(Boolean);
  const own = added.length > 0 ? new RegExp(`(^| )(${added.map(escapeRegExp).join("|")})( |$)`) : undefined;
  const exempt = new Set(config.public_headings.map(wordsOf));
  return cached((title) => {
    const words = wordsOf(title.replace(/<[^>]*>|\s\^[\w-]+$/g, ""));
    return !exempt.has(words) && (BUILT_IN.test(words.replace(/^(\d+ )+/, "")) || (own?.test(words) ?? false));
  });
}
