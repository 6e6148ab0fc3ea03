// The words by which a GM marks something as secret, in English, German, French, Spanish, Italian, Portuguese, Dutch,
// Polish, Swedish, Danish, Norwegian and Finnish. Headings, labels, callouts, tags, folders and note names all use
// these lists. Each entry is a pattern for text as `wordsOf` gives it: lower case, without accents or apostrophes.
import { wordsOf } from "./fold";
import { withoutExportId } from "./strings";

const anyOf = (...lists: string[]): string => `(?:${lists.join("|")})`;

/** What can only mean the GM. */
export const GM_NAME = anyOf(
  "gm|dm|game ?master|dungeon ?master",
  "sl|spielleiter(?:in)?|spielleitung",
  "mj|maitre (?:du|de) (?:jeu|donjon)|meneur de jeu",
  "directora? del? juego|mestre d[eo] jogo",
  "spelleider|mistrza? gry|spelledaren?|spill?leder(?:en)?|pelinjohtaja(?:n|lle)?",
);
/** What means the GM in some games, and a character in others. "For the master" may be about a servant. */
const GM_ROLE = "keeper|referee|storyteller|mg|dj|mestre|narrador|narratore|gardien|conteur|custode|guardiao";
const GM = `${anyOf(GM_NAME, GM_ROLE)}s?`;
const GM_OR_MASTER = anyOf(GM, "master|guardian|meister");

/** What a GM keeps, as in "GM notes", "SL-Wissen" and "Notas del DM". */
const NOTES = anyOf(
  "notes?|infos?|informations?|knowledge",
  "notiz(?:en)?|informationen|wissen|hinweise?",
  "notas?|informacion|informacao|informacoes|appunti|informazioni",
  "notities?|aantekeningen|informatie|kennis|notatk[ai]|informacje",
  "anteckningar|noter|notater|informasjon|muistiinpanot|tiedot",
);
/** These are the GM's only after the GM's name, as in "GM screen". */
const TOOLS = "only|eyes|tips|guidance|reference|section|screen|schirm";
const ONLY = "only|nur|seulement|uniquement|reserve|solo|so|apenas|somente|alleen|tylko|endast|bara|kun|bare|vain";
const FOR = "for|fur|pour|para|per|voor|dla|til";
const OF = "de|del|do|du|des|di|van|av|af";
const THE = "(?:the|den|die|le|au|el|o|il|de) ";

const SECRETS = anyOf(
  "secrets|spoilers?|geheimnisse|secretos|segreti|segredos|geheimen|sekrety|tajemnice",
  "hemligheter|hemmeligheder|hemmeligheter|salaisuudet|salaisuuksia",
);
/** Several of these are adjectives too. "Secret Door" and "Hemlig dörr" are names, so they do not count at the start. */
const SECRET = anyOf(
  "secret|geheimnis|geheim|secreto|segreto|segredo|sekret|tajemnica",
  "hemlighet|hemligt|hemmelighed|hemmelighet|hemmeligt?|salaisuus",
);
const PRIVATE = "hidden|private?|privad[oa]s?|privee?|privat[oa]|tajne|hemlig|salainen|yksityinen";
const SECRET_BEFORE_NOUN =
  "secret|hidden|private|geheime?s?|tajne|sekretne|hemliga?|hemmelige?|salai(?:nen|set)|verborgen(?:e|es)?";
const SECRET_AFTER_NOUN = "secretes?|secretas?|segret[ae]";
const FACTS =
  "elements?|agendas?|motives?|motivations?|identity|truths?|reality|consequences?|history|goals?|plans?|lore|backstory|details?";

/** Phrases that are secret wherever they stand in a title. */
const PHRASE = anyOf(
  `${GM_OR_MASTER} ?${anyOf(NOTES, TOOLS, SECRETS, SECRET)}`,
  `(?:${ONLY}) (?:(?:${FOR}) )?(?:${THE})?${GM_OR_MASTER}`,
  `(?:${FOR}) (?:${THE})?${GM}`,
  `${anyOf(NOTES, SECRETS, SECRET)} (?:(?:${OF}|${FOR}) )?(?:${THE})?${GM_OR_MASTER}`,
  `${GM_NAME} (?:${ONLY})`,
  `(?:${SECRET_BEFORE_NOUN}) ?${anyOf(NOTES, FACTS)}|${NOTES} (?:${SECRET_AFTER_NOUN})`,
  "behind the screen|notes? to self|not for (?:the )?players|players (?:do not|dont) know",
  "nicht fur (?:die )?spieler|pas pour les joueurs|no para (?:los )?jugadores|niet voor (?:de )?spelers",
  "non per i giocatori|nao para (?:os )?jogadores|nie dla graczy|inte for spelare|ikke for spillere|ei pelaajille",
);
const WHOLE_TITLE =
  "keeper|the truth|true identity|what(?: i)?s really going on|canon conflicts|reconciliation context|handoff to reconcile";

const PHRASE_HERE = new RegExp(`${PHRASE}\\b`, "y");
const TITLE = new RegExp(
  `^(?:${SECRETS}|${GM_NAME}s?)\\b|\\b(?:${SECRETS}|${SECRET}|${GM_NAME}s?)$|^(?:${PRIVATE}|${WHOLE_TITLE})$`,
);
const LABEL = new RegExp(`^${anyOf(SECRETS, SECRET, PRIVATE)}$`);
const KIND = new RegExp(`\\b${anyOf(SECRETS, SECRET, PRIVATE, `${GM_NAME}s?`, "keepers?")}\\b`);
const NOT_PUBLISHED = /^(?:(?:no|dont|do[-_]?not)[-_]?(?:publish|export|share)|unpublished|publish\/(?:no|false))$/i;
const GM_ALONE = new RegExp(`^(?:the )?${anyOf(GM_NAME, "keeper")}$`);
const GM_ONLY = new RegExp(`^${GM} ?(?:${ONLY})$|^(?:${ONLY}) (?:(?:${FOR}) )?(?:${THE})?${GM}$`);

/** The words of a text, with "DMWissen" or "GmStuff" taken apart, and without any number in front. */
function wordsIn(text: string): string {
  return wordsOf(withoutExportId(text).replace(/^([GD][Mm]|SL|MJ)(?=\p{Lu}\p{Ll}{2})/u, "$1 ")).replace(/^(\d+ )+/, "");
}

function phraseAt(words: string, index: number): string | undefined {
  PHRASE_HERE.lastIndex = index;
  return PHRASE_HERE.exec(words)?.[0];
}

function hasPhrase(words: string): boolean {
  return [...words.matchAll(/\w+/g)].some(({ index }) => phraseAt(words, index));
}

/** For a heading, a folder or a note's name, which may say more: "Act II: Secrets", "DM-Feedback". */
export function isSecretTitle(text: string): boolean {
  const words = wordsIn(text);
  return TITLE.test(words) || hasPhrase(words);
}

/** For text that says "secret" and nothing else: "Geheimnis", "GM note", "dm-secret", but not "secret-society". */
export function isSecretLabel(text: string): boolean {
  const words = wordsIn(text);
  return LABEL.test(words) || phraseAt(words, 0) === words;
}

/** For the type of a callout, a fence or an HTML element, which is secret if any of its words is. */
export function isSecretKind(text: string): boolean {
  const words = wordsIn(text);
  return KIND.test(words) || hasPhrase(words);
}

export function isSecretTag(tag: string): boolean {
  const parts = tag.split("/");
  return parts.some(isSecretLabel) || NOT_PUBLISHED.test(tag) || (isGmName(parts[0] ?? "") && parts[0] !== "keeper");
}

/** For a property that says who may see something, such as `visibility: gm`. */
export function isSecretVisibility(value: string): boolean {
  return /^(gm|dm|keeper|secret|private|hidden)/i.test(value) || isSecretKind(value);
}

export function isGmName(text: string): boolean {
  return GM_ALONE.test(wordsIn(text));
}

/** "GM only", "nur für SL". */
export function saysGmOnly(text: string): boolean {
  return GM_ONLY.test(wordsIn(text));
}
