import type { Language } from "./language";

export const GERMAN: Language = {
  code: "de",
  name: "German",
  common: "der|die|das|und|nicht|mit|sie|ein|eine|ist|von|zu|den|dem|auf|sich",
  names: {
    session: "sitzung(en)?|spielabende?|spielrunde|sessionnotizen",
    journal: "tagebuch|protokolle?|chronik|logbuch|(spiel)?berichte?|zusammenfassung(en)?|mitschriften",
    diary: "tagebuch",
    side: "nebenquests?|nebenabenteuer|zwischenspiele?",
    campaigns: "kampagnen|runden",
  },
  headings: {
    account: "zusammenfassung|protokoll|bericht|(was|das) (ist )?(passiert|geschah|geschehen)|verlauf|mitschrift",
    recap: "ruckblick",
    notes: "notizen|ereignisse|geschehnisse|ablauf",
    gains: "beute|belohnung(en)?|schatze",
    earlier: "letzte[nrs]?|bisher|zuvor",
    prep: "vorbereitung|planung|geplante?[nrs]?|mogliche[nrs]?|ideen|vorlesetext|aufhanger|starker (start|einstieg)",
    later: "nachste[nrs]? (sitzung|session|mal|schritte)|zu erledigen|offene punkte|ausblick|fur spater|nicht gefunden",
    table: "anwesenheit|organisatorisches|ruckmeldung",
  },
  grammar: {
    we: String.raw`wir|uns|unser\w*`,
    you: String.raw`euch|euer|eure\w*|ihr (seht|hort|steht|seid|konnt|kommt)`,
    they: "sie",
    party: "(die|der) (gruppe|helden|gefahrten|abenteurer|charaktere)|spielern?|scs",
    past: String.raw`\w{2,}(k|p|f|g|ch|z)ten?|war|waren|hatten?|wurden?|ging(en)?|kam(en)?|fand(en)?|traf(en)?|sah(en)?|gab(en)?|nahm(en)?|lief(en)?|erfuhr(en)?|(sag|frag|mach|kampf|reis|erreich|entdeck|such|kauf|kehr|fuhr|folg|besieg|erzahl|konn|muss|woll)ten?|(hat|haben|sind|habt) .*\bge\w{2,}(t|en)`,
    condition: "wenn|falls|sobald|sollten?",
    modal: "werden|sollen|sollten?|konnen|konnten|mussen|durfen",
    direction: "vielleicht|eventuell|evtl|beschreibe|lass|vorlesen|wurf auf|probe auf",
    aside:
      "sollten?|nachste[sn]? (mal|sitzung|session)|nicht vergessen|vielleicht|wissen (noch )?nicht|heimlich|insgeheim|wird spater|werden spater",
    speech: "sag(t|te|ten)|erzahl(t|te)|frag(t|te|en)|erklar(t|te)|erfahren|erfuhren|verspr(icht|ach)|dass",
  },
};
