const json = (value) => JSON.stringify(value);

/** The least that takes a build through every kind of write. */
export const SMALL_TABLE = {
  "Characters/NPCs/Maud Tarrow.md": "---\ntype: npc # mine\n---\nA clerk.\n\n## GM Notes\n\nShe sold the bell.\n",
  "_raw/party.json": json({
    members: [
      {
        id: "a",
        name: "Pell Underbough",
        player: "Tobias",
        class: "Bard",
        level: 2,
        kills: [{ date: "2026-03-15", creature: "Wolf", method: "Sling" }],
      },
    ],
  }),
  "_raw/log.json": json({
    entries: [
      {
        day: 1,
        realDate: "03/15/2026",
        text: "Tobias came to Saltmere. Maud Tarrow, the clerk of the harbour, let him in.",
      },
    ],
  }),
  "_raw/dice.json": json({
    exportedAt: "2026-03-16T00:00:00Z",
    players: {
      a: {
        name: "Tobias",
        rolls: [{ timestamp: "2026-03-15T20:00:00Z", notation: "1d20", total: 7, dice: [{ type: "d20", value: 7 }] }],
      },
    },
  }),
};
