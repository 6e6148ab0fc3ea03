import type { Language } from "./language";

export const ENGLISH: Language = {
  code: "en",
  name: "English",
  common: "the|and|of|to|with|that|they|was|his|her|for|from|is|are|it|we|he|at",
  names: {
    session: "sessions?|episodes?|ep|game night",
    journal:
      "journals?|logs?|logbook|recaps?|summary|summaries|diary|chronicles?|reports?|write ?ups?|story so far|played",
    diary: "journals?|diary",
    side: "one ?shots?|side ?(quests?|sessions?|story|stories|adventures?)|interludes?|specials?|spin ?offs?|solos?|downtime|flashbacks?",
    campaigns: "campaigns|parties|tables|games",
  },
  headings: {
    account:
      "summary|summarized|what happened|log|journal|report|write ?up|highlights|(key|major|significant|main) (plot )?events|events of|in session|during (the )?(session|play|game)|(live|play) notes|actual play|post session",
    recap: "recap",
    notes: "notes|events?|timeline|happenings",
    gains: "loot|treasure|rewards?|items|(npcs|people|characters) met|experience|xp",
    earlier: "last|previous|previously|prior|left off",
    prep: String.raw`prep|preparation|plans?|planned|planning|strong start|potential|possible|contingenc\w+|if the (party|players|pcs)|hooks|ideas|agenda|outline|read aloud|brainstorm\w*|pre session|before the session|behind the scenes|off ?screen|foreshadow\w*|(session|gm|dm) goals`,
    later:
      "to ?dos?|next (session|time|steps|week|game)|^(up )?next$|looking forward|upcoming|follow up|carr(y|ies) forward|for later|not (yet )?(looted|found|discovered|used|revealed|taken)|un(found|discovered|used|claimed|revealed)|missed|didnt (find|loot)|did not (find|loot)|reminders?|future|^(to )?develop$",
    table:
      "feedback|attendance|housekeeping|logistics|scheduling|safety tools|lines (and )?veils|stars (and )?wishes|retrospective|went well|player (engagement|communication|concerns?|dynamics?)|(table|session) dynamics?",
  },
  grammar: {
    we: "we|us|our|weve",
    you: "you|your|youre",
    they: "they|them",
    party:
      "party|players|pcs|(the|our) (group|crew|gang|team|heroes|adventurers|characters|company|investigators|hunters|agents|knights|coterie)",
    past: String.raw`\w{2,}[a-df-z]ed|was|were|had|did|didnt|went|came|met|found|took|gave|got|made|said|told|saw|fought|ran|began|bought|sold|brought|caught|fell|fled|heard|knew|led|left|lost|paid|rode|sent|slept|spoke|spent|stole|stood|threw|woke|won|broke|chose|drank|drew|drove|ate|hid|held|kept|swam|slew|struck|sank|agreed|freed`,
    condition: "if|when|once|unless|should",
    modal: "will|should|might|may|can|could|must|needs? to|have to|probably",
    direction:
      "(have|let|give|ask|tell|make|get|show|remind|allow) (them|the (party|players|pcs)|him|her|everyone|each)|describe|introduce|read|run|roll|(start|begin|open|end) (with|on|in|at|by|the session)|remember|maybe|perhaps|possibly|use|reveal|prepare|need to|make sure|goal",
    aside:
      "will|wont|(is|are) going to|should|needs? to|next (session|time|week)|dont forget|figure out|maybe|unbeknownst|(dont|doesnt|do not|does not) (yet )?know|unaware|secretly|^i (dont|think|need|want|might|could)",
    speech:
      "sa(id|ys?)|told|tell(s|ing)?|ask(s|ed)?|promis(es?|ed)|agree[sd]?|learn(s|ed|t)?|warn(s|ed)?|explain(s|ed)?|decid(es?|ed)|swore|vowed|(his|her|their|its|a|the|free|of) will",
  },
};
