// Who someone is, whether they live, and when the party met them.
import type { Fact } from "../../../../campaign/claims/claim";
import { readStatus } from "../../../../campaign/claims/reading/status";
import { descriptionIn } from "../../facts/prose";
import { askedAbout, mayBePerson, sightingsOf, type Asked } from "./asked";
import type { Known, Topic } from "./known";
import {
  inWords,
  latest,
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

const DESCRIBING_PROPERTY = /^(?:description|summary|occupation|role|epithet): *["']?(\S.*?)["']?\s*$/im;
const DEATH = /\b(?:kill|die[ds]\b|dead\b|slain|slew|slays|corpse|defeat)/i;
const MEET =
  "(?:meet|met|see|saw|seen|(?:talk|talked|speak|spoke) (?:to|with)|run into|ran into|visit|visited|hear from)";

function described({ path, name, properties, body }: Topic): Answered | undefined {
  const lines = [DESCRIBING_PROPERTY.exec(properties)?.[1] ?? [], descriptionIn(body)].flat();
  const quote = lines.at(-1);
  return quote ? { answer: `${name}: ${inWords(lines)}`, sources: [{ path, name, quote }] } : undefined;
}

export const whoIs: UsualQuestion = {
  patterns: whole(`(?:(?:who|what) (?:is|was|are|were)|tell me about|what do we know about|describe) ${NAME}`),
  answer(known, { name = "" }) {
    const asked = askedAbout(known, name);
    if (!asked) return undefined;
    const first = sightingsOf(known, asked).at(-1);
    return asked.topics.map(described).find(Boolean) ?? onlyLeads(first);
  },
};

/** Some GMs mark a death in the note's name: "Osk (deceased)". */
function deadByName({ topics }: Asked): Answered | undefined {
  const marked = topics.find(({ name }) => readStatus(/\((.*)\)/.exec(name)?.[1] ?? "") === "dead");
  return marked && { answer: `The note is called ${marked.name}.`, sources: described(marked)?.sources ?? [] };
}

async function fateOf(known: Known, person: Asked): Promise<Answered | undefined> {
  const statements = await known.statementsAbout(person.keys);
  const sightings = sightingsOf(known, person);
  const end = latest(known, only(statements, "dies", "vanishes"));
  // A death in another note has no date, and may have been undone.
  const own = statements.filter(({ source }) => person.keys.includes(source.path));
  const noted = [standing(only(statements, "status"), person.keys), standing(only(own, "dies"), person.keys)];
  const said = [end && told("In", end), ...noted.map((one) => one && stated(one)), deadByName(person)];
  const [last] = sightings;
  if (!said.some(Boolean))
    return onlyLeads(
      sightings.find(({ source }) => DEATH.test(source.quote)),
      last,
    );
  // The dead have been known to return, and notes to fall behind, so the last word is always given.
  const lastWord = last && told("Last named in", last);
  return together([...said, lastWord]);
}

export const isAlive: UsualQuestion = {
  patterns: whole(
    `(?:is |was |are )?${NAME} (?:alive or dead|dead or alive|alive|dead|living|around|killed)(?: yet)?`,
    `(?:how |when )?did ${NAME} (?:die|survive|get killed)`,
    `(?:did we kill|have we killed|who killed|what happened to|what became of) ${NAME}`,
  ),
  answer(known, { name = "" }) {
    const asked = askedAbout(known, name);
    return asked?.topics.every(mayBePerson) ? fateOf(known, asked) : undefined;
  },
};

export const lastMet: UsualQuestion = {
  patterns: whole(
    `(?:when|(?:in )?(?:what|which) session) did we last ${MEET} ${NAME}`,
    `(?:when|(?:in )?(?:what|which) session) did we ${MEET} ${NAME} last`,
    `(?:when (?:was|is) )?(?:the )?last time we ${MEET} ${NAME}`,
    `when (?:was|did) ${NAME} last (?:seen|mentioned|appear|show up)`,
  ),
  async answer(known, { name = "" }) {
    const asked = askedAbout(known, name);
    const [last] = asked ? sightingsOf(known, asked) : [];
    if (!asked || !last) return undefined;
    // To be named is not to be there.
    const acting = latest(known, only(await known.statementsAbout(asked.keys), "acts"));
    const isEarlier = acting && known.sessions.indexOf(acting.session) < known.sessions.indexOf(last.session);
    return together([told("Last named in", last), isEarlier && told("Earlier, in", acting)]);
  },
};

export const firstMet: UsualQuestion = {
  patterns: whole(
    `(?:when|where|how|(?:in )?(?:what|which) session) did we (?:first ${MEET}|meet) ${NAME}`,
    `(?:when (?:was|is) )?(?:the )?first time we ${MEET} ${NAME}`,
    `have we (?:ever )?met ${NAME}(?: yet| before)?`,
  ),
  async answer(known, { name = "" }) {
    const asked = askedAbout(known, name);
    const first = asked && sightingsOf(known, asked).at(-1);
    if (!asked || !first) return undefined;
    const deeds = only(await known.statementsAbout(asked.keys), "acts");
    const acting = known.sessions.map((session) => deeds.find((one) => one.session === session)).find(Boolean);
    const isLater = acting?.session && known.sessions.indexOf(acting.session) > known.sessions.indexOf(first.session);
    return together([told("First named in", first), isLater && stated(acting)]);
  },
};

function factQuestion(fact: Fact, ...patterns: string[]): UsualQuestion {
  return {
    patterns: whole(...patterns),
    async answer(known, { name = "" }) {
      const keys = askedAbout(known, name)?.keys ?? [];
      const statements = only(await known.statementsAbout(keys), fact);
      return together([latest(known, statements), standing(statements, keys)].map((one) => one && stated(one)));
    },
  };
}

export const FACT_QUESTIONS = [
  factQuestion("leader", `who (?:leads|rules|runs|is in charge of|is (?:the )?(?:leader|ruler|head) of) ${NAME}`),
  factQuestion("owner", `who (?:owns|runs|is (?:the )?owner of) ${NAME}`),
  factQuestion("age", `how old is ${NAME}`),
];
