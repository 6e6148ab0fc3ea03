import { wordsOf } from "../vault/text";

/** What GMs call each type in folder names, tags and properties, in the languages that adoption knows. */
const WORDS: Record<string, string> = {
  pc: "pc, pcs, player character, player characters, player, players, party, the party, heroes, pj, pjs, personajes jugadores, jugadores, pg, personaggi giocanti, giocatori, personnages joueurs, joueurs, sc, spielercharaktere, spieler, helden, jogadores, personagens jogadores, bg, gracze, druzyna, postacie graczy",
  npc: "npc, npcs, non player character, non player characters, person, people, persons, cast, villain, villains, pnj, pnjs, personas, persona, png, persone, personnes, nsc, nscs, personen, pdm, pessoas, bn, bohaterowie niezalezni, osoby",
  character:
    "character, characters, personaje, personajes, personaggio, personaggi, personnage, personnages, charakter, charaktere, figuren, personagem, personagens, postac, postacie",
  creature:
    "creature, creatures, monster, monsters, bestiary, adversaries, criatura, criaturas, monstruos, bestiario, creatura, mostri, monstres, bestiaire, kreatur, kreaturen, monstros, potwory, bestiariusz",
  faction:
    "faction, factions, group, groups, guilds, faccion, facciones, fazione, fazioni, fraktion, fraktionen, faccao, faccoes, frakcja, frakcje",
  organization:
    "organization, organizations, organisation, organisations, organizacion, organizaciones, organizzazione, organizzazioni, organisationen, organizacao, organizacoes, organizacja, organizacje",
  location:
    "location, locations, place, places, settlement, settlements, city, cities, town, towns, region, regions, atlas, geography, poi, lugar, lugares, localizaciones, ubicaciones, ciudades, luogo, luoghi, citta, lieu, lieux, villes, ort, orte, stadte, local, locais, cidades, miejsce, miejsca, lokacja, lokacje",
  item: "item, items, artifact, artifacts, artefacts, loot, treasure, magic items, objeto, objetos, oggetto, oggetti, objet, objets, gegenstand, gegenstande, itens, przedmiot, przedmioty",
  document:
    "document, documents, handout, handouts, letters, documento, documentos, documenti, dokument, dokumente, dokumenty",
  event: "event, events, evento, eventos, eventi, evenement, evenements, ereignis, ereignisse, wydarzenie, wydarzenia",
  lore: "lore, history, historia, storia, histoire, geschichte, trasfondo",
  clue: "clue, clues, pista, pistas, indizio, indizi, indices, hinweis, hinweise, poszlaka, poszlaki",
  conclusion: "conclusion, conclusions, revelation, revelations",
  thread:
    "thread, threads, quest, quests, plot, plots, mision, misiones, tramas, missione, missioni, quete, quetes, missao, missoes, watki, zadania",
  chapter:
    "chapter, chapters, arc, arcs, capitulo, capitulos, capitolo, capitoli, chapitre, chapitres, kapitel, rozdzial, rozdzialy",
  session:
    "session, sessions, session note, session notes, session log, session logs, session journal, session journals, recaps, sesion, sesiones, sessione, sessioni, seance, seances, sitzung, sitzungen, sessao, sessoes, sesja, sesje",
  "session-plan":
    "plan, plans, planning, prep, session prep, session plans, session planning, preparation, preparacion, preparazione, vorbereitung, preparacao, przygotowanie, przygotowania",
  "session-play-notes": "play notes",
  session_wrap: "wrap up, wrap ups, wrapup, session wrap up, session wrapup",
  scene: "scene, scenes, encounter, encounters, escena, escenas, scena, szene, szenen, cena, cenas, sceny",
  campaign: "campaign overview",
  reference:
    "rule, rules, srd, compendium, mechanics, spell, spells, feats, classes, conditions, rulebook, reglas, hechizos, conjuros, compendio, regole, incantesimi, regles, sorts, regeln, zauber, regras, magias, zasady, zaklecia, czary",
  template:
    "template, templates, plantilla, plantillas, modello, modelli, modele, modeles, vorlage, vorlagen, modelo, modelos, szablon, szablony",
  index: "readme, moc, mocs",
};

const TYPE_OF_WORDS = new Map(
  Object.entries(WORDS).flatMap(([type, words]) => words.split(", ").map((word) => [word, type] as const)),
);

/** A folder name, tag or value without its numbering: "5.NPCs" and "z_Templates" give "npcs" and "templates". */
export function bareWords(text: string): string {
  return wordsOf(text).replace(/^(\d+ ?|z+ )+(?=\D)/, "");
}

export function typeOfWords(words: string): string | undefined {
  return TYPE_OF_WORDS.get(words);
}
