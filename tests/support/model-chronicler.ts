// Answers any prose request with words that pass the checks, and a small campaign to ask about.
const WORDS = "amber brine cinder dusk ember fern gale heron".split(" ");

/** A different phrase for each call, in lower case, since a capital would be taken for a name. */
const phrase = (index) => `Of ${[...index.toString(8)].map((digit) => WORDS[digit]).join(" ")}`;

export const isRefresh = ({ schema }) => "no_change" in schema.properties;
export const asksFor = (field) => (call) => field in call.schema.properties;

export const cited = (text, ...quotes) => ({ quotes, text });

/** For `modelServer`, or for an exported request. */
export function chronicler({ schema, slice }, index = 0) {
  const given = { no_change: false, claims: [], entities: [], distinction_statistic: slice.leads?.[0]?.statistic };
  const valueOf = (field, { type, items, enum: choices }) => {
    if (items?.properties?.quotes) {
      const opening = slice.record[0].split(" ").slice(0, 12).join(" ");
      return [cited(`${phrase(index)} ${opening}`, opening)];
    }
    const text = `${phrase(index)}, ${field.replace("_", " ")}`;
    return given[field] ?? choices?.[0] ?? (type === "array" ? [text] : text);
  };
  return Object.fromEntries(Object.entries(schema.properties).map(([field, spec]) => [field, valueOf(field, spec)]));
}

export const sessionNote = (number, recap, rest = "") =>
  `---\ntype: session\nsession_number: ${number}\nstatus: played\nchapter: "[[Chapter 1]]"\n---\n## Recap\n\n${recap}\n${rest}`;

export const killNote = (killer, creature, method, session) =>
  `---\ntype: kill\nkiller: "[[${killer}]]"\ncreature: ${creature}\nmethod: ${method}\nsession: ${session}\n---\n`;

export const smallCampaign = () => ({
  "Chapter 1.md": "---\ntype: chapter\n---\n",
  "Session 1.md": sessionNote(
    1,
    "The party met Maud Tarrow in Saltmere. Maud Tarrow paid forty gold for the bell. Priyanka held the door against the ogre.",
    "\n## GM Notes\n\nThe ferryman is a vampire.\n",
  ),
  "Session 2.md": sessionNote(
    2,
    "Corvin found the ledger under the font. %% It is forged. %% The party means to sail at dawn.",
  ),
  "Brakka.md":
    "---\ntype: pc\nplayer: Priyanka Oyelaran\npronouns: she/her\nclass: Barbarian\nsubclass: Berserker\n---\n",
  "Corvin.md": "---\ntype: pc\nclass: Ranger\n---\n",
  "Maud Tarrow.md": "---\ntype: npc\nmotive: To drown the town\naliases: [The Eel]\n---\nShe poisoned the abbot.\n",
  "Saltmere.md": "---\ntype: location\n---\n",
  "Nessa Quill.md": "---\ntype: npc\n---\nNot met yet.\n",
  "Ogre kill.md": killNote("Brakka", "Ogre", "Greataxe", 1),
});

/** What a chat replies to a round. `answer` may give undefined, to leave a request to the chronicler. */
export function chatReply(round, answer?) {
  let schema;
  const lines = [];
  for (const [, given, id, slice] of round.matchAll(
    /^<schema>\n(.*)|^### Request with the id "(.*)"\n<slice>\n(.*)/gm,
  )) {
    if (given) schema = JSON.parse(given);
    const request = id && { id, schema, slice: JSON.parse(slice) };
    if (request) lines.push(JSON.stringify({ id, answer: answer?.(request) ?? chronicler(request, lines.length) }));
  }
  return `Here you are:\n\n\`\`\`json\n${lines.join("\n")}\n\`\`\`\n`;
}
