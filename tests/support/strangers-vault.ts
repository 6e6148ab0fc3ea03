// Made-up notes in the ways that GMs really write, with no property that the plugin knows.

export const ACCOUNTS = [
  "The party followed the drovers to the ford and paid for a raft with a copper kettle. Ysmay fell in twice. They camped on the far bank and kept watch in turns.",
  "The party searched the salt barn and found a ledger under the floor. Corvin bribed the watchman with pears. They left before the bell rang.",
  "The party climbed the signal tower in the rain and cut the lantern loose. Ysmay read the keeper's letters aloud. They slept among the gulls.",
  "The party rowed out to the wreck and raised an iron chest. Corvin lost a boot to an eel. They sold the brass fittings at the quay.",
];

export const PLANS = [
  "Open at the toll house. If the party refuses to pay, the reeve will call four guards (DC 13 to slip away). The miller is the traitor, but they should not learn that yet.",
  "The players will probably ask about the barge. Let them search it. If they look under the tarpaulin, they find the stolen reliquary. Maybe end on the fire.",
  "If the party goes north, run the wolves at the quarry. They can talk their way out with a DC 15 check. Remember that the abbot is a changeling.",
];

/** Jottings that could be either. */
export const JOTTINGS = [
  "- ferry, fog, two lanterns\n- a bargain at the mill\n",
  "- the salt barn at night\n- pears for the watchman\n",
];

export const WORLD = {
  "Party/Ysmay Tull.md": "A ranger.",
  "Party/Corvin Ash.md": "A thief.",
  "NPCs/Reeve Oddny.md": "She takes bribes from the smugglers.",
  "Places/Saltmere.md": "A port.",
};

/** Notes named by `nameOf(1)`, `nameOf(2)` and so on. */
export const series = (nameOf, texts) =>
  Object.fromEntries(texts.map((text, index) => [`${nameOf(index + 1)}.md`, text]));
