// Where someone is, and who has a thing. The story's latest word comes before the note's, which may be out of date.
import { createMatcher } from "../../../../campaign/names/mentions";
import { wordsOf } from "../../../../text/fold";
import { listed } from "../../../../text/phrasing";
import { readable } from "../../facts/readable";
import { askedAbout, isPerson, sightingsOf, type Asked, type Naming, type Sighting } from "./asked";
import type { Known } from "./known";
import {
  NAME,
  only,
  onlyLeads,
  standing,
  stated,
  together,
  told,
  whole,
  type Answered,
  type UsualQuestion,
} from "./question";

/** What may stand between a person and their place: a few words of one clause, such as "left and moved to the". */
const LEADS_TO_PLACE =
  /^(?!['’]s )(?:(?!\b(?:that|when|who|while|because)\b)[^,;]){0,40}\b(?:in|at|to|for|into|inside|towards?|reach(?:es|ed)?|enter(?:s|ed)?)(?: the)?$/i;
const CHANGES_HANDS =
  /\b(?:g[ai]ves?|given|hand(?:s|ed)|t(?:akes?|ook|aken)|has(?= the)|holds|held|carrie[sd]|keeps|kept|finds?|found|pick(?:s|ed) up|grab\w*|st(?:eals?|ole|olen)|wield\w*|claim(?:s|ed|ing)|receive[sd]|loot(?:s|ed)|b(?:uys|ought)|s(?:ells|old)|los(?:es|t)|retrieve[sd]|wears|attune[sd]|equip(?:s|ped)|pocket(?:s|ed)|destroy(?:s|ed))\b/i;
/** What is only wished, feared or talked about has not happened. */
const UNREAL =
  /\b(?:will|would|should|could|might|may|must|if|not|never|want\w*|plan\w*|hop(?:es?|ed|ing)|tr(?:y|ies|ied)|seek\w*|consider\w*|discuss\w*|(?:talk|th[io])\w+ (?:of|about)|need\w*)\b|n['’]t\b|\?/i;

const isReal = ({ source }: Sighting): boolean => !UNREAL.test(readable(source.quote));

function withPlace({ topics }: Known, sightings: Naming[]): Naming | undefined {
  const places = topics.filter(({ kind }) => kind === "place");
  const find = createMatcher(places.flatMap(({ name, aliases }) => [name, ...aliases].map((one) => [one, true])));
  const isPlaced = ({ source: { quote }, ends }: Naming): boolean =>
    find(quote).some(({ start }) =>
      ends.some((end) => LEADS_TO_PLACE.test(readable(quote.slice(end, start).replace(/^\]\]|\[\[$/g, "")))),
    );
  return sightings.find((sighting) => isPlaced(sighting) && isReal(sighting));
}

async function wherePersonIs(known: Known, person: Asked): Promise<Answered | undefined> {
  const sightings = sightingsOf(known, person);
  const [[last], placed] = [sightings, withPlace(known, sightings)];
  const home = standing(only(await known.statementsAbout(person.keys), "place"), person.keys);
  if (!placed && !home) return onlyLeads(last);
  return together([
    last && last !== placed && told("Last named in", last),
    placed && told("Last named with a place in", placed),
    home && stated(home),
  ]);
}

function onSheets(known: Known, name: string): Answered | false {
  const carriers = known
    .stats()
    .characters.filter(({ pack }) => pack.some((item) => wordsOf(item.name) === wordsOf(name)));
  return carriers.length > 0 && { answer: `On the sheet of ${listed(carriers.map((pc) => pc.name))}.`, sources: [] };
}

async function whereThingIs(known: Known, typed: string, thing: Asked | undefined): Promise<Answered | undefined> {
  const carried = onSheets(known, thing?.name ?? typed);
  if (!thing) return together([carried]);
  const statements = await known.statementsAbout(thing.keys);
  const kept = standing(only(statements, "holder"), thing.keys) ?? standing(only(statements, "place"), thing.keys);
  const sightings = sightingsOf(known, thing);
  const handled = sightings.find((one) => CHANGES_HANDS.test(one.source.quote) && isReal(one));
  const [last] = sightings;
  if (!carried && !kept && !handled) return onlyLeads(last);
  return together([
    carried,
    handled && told("In", handled),
    last && last.session !== handled?.session && told("Last named in", last),
    kept && stated(kept),
  ]);
}

export const whereIs: UsualQuestion = {
  patterns: whole(
    `where (?:is|are|was|did we (?:last see|leave|put)|(?:can|do) (?:we|i) find) ${NAME}(?: last seen| at| located| hiding)?`,
    `where (?:does|do|did) ${NAME} (?:live|stay|go|end up)`,
    `${NAME} (?:location|whereabouts)`,
  ),
  answer(known, { name = "" }) {
    const asked = askedAbout(known, name);
    if (asked?.topics.some(isPerson)) return wherePersonIs(known, asked);
    const isElse = asked?.topics.some(({ kind }) => kind && kind !== "thing");
    return isElse ? undefined : whereThingIs(known, name, asked);
  },
};

export const whoHas: UsualQuestion = {
  patterns: whole(
    `(?:who|which (?:pc|character|player))(?: is)? (?:has got|has|got|holds|holding|carries|carrying|wields|wielding|wears|wearing|took|owns|ended up with) ${NAME}`,
  ),
  answer(known, { name = "" }) {
    const asked = askedAbout(known, name);
    return asked?.topics.some(({ kind }) => kind && kind !== "thing") ? undefined : whereThingIs(known, name, asked);
  },
};
