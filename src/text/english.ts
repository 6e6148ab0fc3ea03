// Just enough English to tell a name from a word that happens to open a sentence.
import { fold } from "./fold";

const set = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const FUNCTION_WORDS = set(`
  a about above across after afterward afterwards again against all almost alone along already also although always
  am among an and another any anyone anything are around as at away back be because been before behind below beneath
  beside besides between beyond both but by can cannot could despite did do does down during each either else
  elsewhere enough even eventually ever every everybody everyone everything few finally first for from further had
  half has have he her here hers herself him himself his how however i if in inside instead into is it its itself
  just last later least less let like many me meanwhile might more most much must my near neither never next no
  nobody none nor not nothing now of off on once one only onto or other others our out outside over past perhaps
  several shall she should since so some somebody someone something somewhere soon still such than that the their
  them then there these they this those though three through thus to today together tomorrow tonight too toward
  towards twice two four five six seven eight nine ten eleven twelve twenty under unless until up upon us very was we
  were what whatever when whenever where whether which while who whoever whom whose why with within without would yes
  yesterday yet you your`);

/** Past tenses that do not end in -ed. */
const IRREGULAR_PAST = set(`
  ate became began bit blew bore bought broke brought built came cast caught chose crept cut dealt did drank drew
  drove dug fell felt fled flew forgot fought found gave got grew had heard held hid hit kept knelt knew laid lay
  leapt led left lent let lit lost made meant met paid put ran rang read rode rose said sang sank sat saw sent set shook
  shot slept slew sold sought spent spoke stole stood struck swam swore swung taught thought threw told took tore was
  went wept woke won wore wrote`);

export function isPastTense(word: string): boolean {
  return /^\p{Ll}{2,}ed$/u.test(word) || IRREGULAR_PAST.has(word);
}

/** Ranks and honorifics. They mark a person, and are no part of what makes a name differ. */
export const TITLES = set(`
  abbess abbot admiral alderman archmage aunt baron baroness bishop brother captain chancellor chief colonel
  commander constable corporal count countess dame deacon doctor dr duchess duke earl elder emperor empress father
  general goodwife governor granny harbourmaster harbormaster inspector judge king lady lieutenant lord madam madame
  magister magistrate major marshal master mayor miss mistress mother mr mrs ms old prince princess prior prioress
  professor provost queen reeve reverend saint sergeant ser sheriff sir sister squire uncle warden widow`);

/** First names, surnames and handles that are everyday words too. */
export const WORD_NAMES = set(`
  ace amber angel april archer art ash aspen august autumn baker bank banks bear bell berry best bill birch bird
  black blaze blue bob booth bridges brook brooks brown buck bud burns bush butler cage carol carpenter carter cash
  castle cat chance chase cherry chip christian chuck church clay cliff clover cook cooper coral cross crystal daisy
  dale dash dawn day dean destiny don dot drake drew dusty earl echo ed ember eve faith falcon fern field fields
  finch fisher flint ford forest fox frank frost gale gates gene ginger glen gold grace grant gray green grey guy
  hall harmony harper harry hart hawk hazel heath heather hill holly hood hope hunt hunter iris ivy jack jade jay
  jean joy june justice king kit knight lake lance lane lark laurel law lee lily little long love mark marsh mason
  matt max may melody mercy merry miles miller mills misty moon moss nick norm olive page park pat patience pearl
  penny pierce pike poppy porter potter price rain raven ray red reed rich ridge river rivers rob robin rock rod
  rogue rose rowan ruby rush rusty sage sandy scout shadow sharp shepherd short silver skip sky small smith snow
  spike star stone storm strong sue summer summers swift thorn tower victor violet wade walker wall ward waters webb
  wells west white wild will willow winter winters wise wolf wood woods wren young`);

export function withoutTitles(name: string): string {
  const words = name.split(/\s+/);
  const first = words.findIndex((word) => !TITLES.has(fold(word).replace(/\.$/, "")) && fold(word) !== "the");
  return first === -1 ? name : words.slice(first).join(" ");
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

const PLURAL_ENDINGS: [RegExp, string][] = [
  [/s$/i, ""],
  [/es$/i, ""],
  [/ves$/i, "f"],
  [/ies$/i, "y"],
  [/men$/i, "man"],
];

/** What a name would be in the singular. Most of these are no words, so look each one up. */
export function singularsOf(name: string): string[] {
  return PLURAL_ENDINGS.flatMap(([ending, singular]) => (ending.test(name) ? name.replace(ending, singular) : []));
}
