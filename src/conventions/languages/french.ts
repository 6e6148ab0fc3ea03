import type { Language } from "./language";

export const FRENCH: Language = {
  code: "fr",
  name: "French",
  common: "le|les|et|des|une|est|dans|qui|pour|pas|ils|du|au|sur|avec|il",
  names: {
    session: "seances?",
    journal: "journal|journaux|comptes? rendus?|resumes?|chroniques?|recits?",
    diary: "journal|journaux",
    side: "quetes? (secondaires?|annexes?)|hors serie",
    campaigns: "campagnes",
  },
  headings: {
    account: "resume|compte rendu|ce qui sest passe|recit",
    recap: "recapitulatif",
    notes: "evenements|deroulement|deroule",
    gains: "butin|recompenses?|tresors?",
    earlier: "precedente?|precedemment|derniere|rappel",
    prep: "preparation|prepa|prevue?s?|possibles|potentiel(le)?s|idees|accroches|a decouvrir|non connue?s?|a lire",
    later: "prochaine? (seance|session|fois|partie)|a faire|pour plus tard|non trouves?",
    table: "presences|retours? des joueurs",
  },
  grammar: {
    we: "nous|on (a|est|va|se|arrive|trouve|part|decide|rencontre)|notre|nos",
    you: "vous|votre|vos",
    they: "ils|elles",
    party: "(le|du) groupe|joueurs|pjs?|(les|nos) (heros|aventuriers|personnages|compagnons)",
    past: String.raw`(a|ont|avons|avez|sont|sommes|etes) (\w+ )?(?!une |le |ce |de |cette |que |se |ne )\w{2,}(e|es|is|it|ert|u|us|i)|etai(t|ent)|avai(t|ent)|fut|furent|\w{3,}(erent|irent)`,
    condition: "si|sils|quand|lorsque|lorsquils|des que",
    modal: String.raw`vont|peuvent|doivent|pourraient|devraient|\w{2,}ront`,
    direction: "peut etre|decrire|lire|faire un jet|jet de|demander|laisser|prevoir|penser a",
    aside:
      "devrai(t|ent)|prochaine (seance|session|fois)|ne pas oublier|peut etre|ne savent pas|ignorent|secretement|en secret|il faudra",
    speech: "di(t|sent)|disant|demand(e|ent)|expliqu(e|ent)|appr(is|ennent)|prom(is|et)",
  },
};
