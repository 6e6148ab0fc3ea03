import { cached } from "../../basics/collections";
import { wordsOf } from "../../text/fold";

/** What GMs call each type in folder names, tags and properties, in the languages that adoption knows. */
const WORDS: Record<string, string> = {
  pc: "pc, pcs, player character, player characters, player, players, party, the party, heroes, pj, pjs, personajes jugadores, jugadores, pg, personaggi giocanti, giocatori, personnages joueurs, joueurs, sc, spielercharaktere, spieler, helden, jogadores, personagens jogadores, bg, gracze, druzyna, postacie graczy, adventurers, personaje jugador, jugador, personaggio giocante, giocatore, personaggi giocatori, personnage joueur, joueur, scs, spielercharakter, jogador, personagem jogador, gracz, bohaterowie graczy, grupo, gruppe, groupe, gruppo, groep, spelers, spelerspersonages, rollpersoner, spelare, spelarkaraktarer, spillere, spillerkarakterer, pelaajahahmot, karty postaci, crew, investigators",
  npc: "npc, npcs, non player character, non player characters, person, people, persons, cast, villain, villains, pnj, pnjs, personas, persona, png, persone, personnes, nsc, nscs, personen, pdm, pessoas, bn, bohaterowie niezalezni, osoby, allies, antagonists, dramatis personae, personajes no jugadores, personaggi non giocanti, personnages non joueurs, personne, nichtspielercharaktere, pdms, pessoa, personagens nao jogadores, personagens do mestre, bny, npce, osoba, postacie niezalezne, slp, spelledarpersoner, bipersoner, personer, henkilot",
  character:
    "character, characters, personaje, personajes, personaggio, personaggi, personnage, personnages, charakter, charaktere, figuren, personagem, personagens, postac, postacie, postaci, personages, karakters, karaktarer, karakterer, hahmot",
  creature:
    "creature, creatures, monster, monsters, bestiary, adversaries, criatura, criaturas, monstruos, bestiario, creatura, mostri, monstres, bestiaire, kreatur, kreaturen, monstros, potwory, bestiariusz, adversary, beasts, monstruo, mostro, monstre, monstro, potwor, stworzenia",
  faction:
    "faction, factions, group, groups, guilds, faccion, facciones, fazione, fazioni, fraktion, fraktionen, faccao, faccoes, frakcja, frakcje, guild, grupos, gremios, gruppi, gilde, groupes, guildes, gruppen, gilden, grupy, gildie",
  organization:
    "organization, organizations, organisation, organisations, organizacion, organizaciones, organizzazione, organizzazioni, organisationen, organizacao, organizacoes, organizacja, organizacje",
  location:
    "location, locations, place, places, settlement, settlements, city, cities, town, towns, region, regions, atlas, geography, poi, lugar, lugares, localizaciones, ubicaciones, ciudades, luogo, luoghi, citta, lieu, lieux, villes, ort, orte, stadte, local, locais, cidades, miejsce, miejsca, lokacja, lokacje, village, villages, dungeons, taverns, shops, buildings, landmarks, kingdoms, nations, continents, gazetteer, points of interest, localizacion, ubicacion, ciudad, regiones, localita, regioni, ville, stadt, regionen, schauplatze, cidade, regioes, localizacoes, miasto, miasta, lokalizacje, lokalizacja, krainy, plaatsen, locaties, platser, steder, paikat",
  item: "item, items, artifact, artifacts, artefacts, loot, treasure, magic items, objeto, objetos, oggetto, oggetti, objet, objets, gegenstand, gegenstande, itens, przedmiot, przedmioty, artefact, treasures, magic item, artefactos, artefatti, artefakte, artefatos, artefakty",
  document:
    "document, documents, handout, handouts, letters, documento, documentos, documenti, dokument, dokumente, dokumenty",
  event: "event, events, evento, eventos, eventi, evenement, evenements, ereignis, ereignisse, wydarzenie, wydarzenia",
  lore: "lore, history, historia, storia, histoire, geschichte, trasfondo, deities, gods, religions, pantheon, dioses, divinita, dieux, gotter, deuses, bogowie",
  clue: "clue, clues, pista, pistas, indizio, indizi, indices, hinweis, hinweise, poszlaka, poszlaki",
  conclusion: "conclusion, conclusions, revelation, revelations",
  thread:
    "thread, threads, quest, quests, plot, plots, mision, misiones, tramas, missione, missioni, quete, quetes, missao, missoes, watki, zadania, plot threads, story threads, missions, trama, watek, zadanie, auftrage",
  chapter:
    "chapter, chapters, arc, arcs, capitulo, capitulos, capitolo, capitoli, chapitre, chapitres, kapitel, rozdzial, rozdzialy",
  session:
    "session, sessions, session note, session notes, session log, session logs, session journal, session journals, recaps, sesion, sesiones, sessione, sessioni, seance, seances, sitzung, sitzungen, sessao, sessoes, sesja, sesje, episodes, game logs, play logs, session recap, session recaps, session summaries, session reports, partidas, spielabende, spielberichte, sitzungsnotizen, sitzungsprotokolle, sessionnotizen, sesji, sessie, sessies, sessioner, spelmoten, spelkvallar, spilgange, sesjon, sesjoner, spillokter, sessio, sessiot, pelikerrat",
  "session-plan":
    "plan, plans, planning, prep, session prep, session plans, session planning, preparation, preparacion, preparazione, vorbereitung, preparacao, przygotowanie, przygotowania, preps, session plan, prep notes, upcoming, next session, future sessions, upcoming sessions, planned, planned sessions, planificacion, preparaciones, preparazioni, pianificazione, preparations, vorbereitungen, sitzungsvorbereitung, planung, preparacoes, planejamento, plany, planowanie, voorbereiding, forberedelser, planering, planlegging, valmistelut",
  "session-play-notes": "play notes, transcript, transcripts",
  session_wrap: "wrap up, wrap ups, wrapup, session wrap up, session wrapup",
  scene: "scene, scenes, encounter, encounters, escena, escenas, scena, szene, szenen, cena, cenas, sceny",
  campaign: "campaign overview",
  reference:
    "rule, rules, srd, compendium, mechanics, spell, spells, feats, classes, conditions, rulebook, reglas, hechizos, conjuros, compendio, regole, incantesimi, regles, sorts, regeln, zauber, regras, magias, zasady, zaklecia, czary, reference, references, rules reference, ruleset, sourcebooks, subclasses, feat, dotes, talenti, dons, sortileges, zauberspruche, regelwerk, kompendium, feiticos, hechizo, incantesimo, zaklecie, mechanika",
  template:
    "template, templates, plantilla, plantillas, modello, modelli, modele, modeles, vorlage, vorlagen, modelo, modelos, szablon, szablony, sjablonen, mallar, skabeloner, maler, pohjat",
  index:
    "readme, moc, mocs, index, indice, indeks, inhalt, sommaire, contents, table of contents, dashboard, timeline, roster",
};

const TYPE_OF_WORDS = new Map(
  Object.entries(WORDS).flatMap(([type, words]) => words.split(", ").map((word) => [word, type] as const)),
);

/** A folder name, tag or value without its numbering: "5.NPCs" and "z_Templates" give "npcs" and "templates". */
export const bareWords = cached((text): string => {
  // Some GMs keep spaces out of their paths, as in "SessionNotes".
  const spaced = text.replace(/(\p{Ll}{3})(\p{Lu}\p{Ll})/gu, "$1 $2");
  return wordsOf(spaced.replace(/^([A-Z]|[IVX]+)(\.|\)| -) /, ""))
    .replace(/^(\d+ ?|z+ )+(?=\D)/, "")
    .replace(/s( \d+)+$/, "s");
});

export function typeOfWords(words: string): string | undefined {
  return TYPE_OF_WORDS.get(words);
}

/** The keys under which GMs say what a note is, other than `type`. */
export const TYPE_KEYS = (
  "noteType, fileClass, NoteIcon, entity_type, kind, category, categories, tipo, typ, rodzaj, categoria, categoría, " +
  "catégorie, kategorie, kategoria"
).split(", ");

/** The keys under which a character's note names who plays it. */
export const PLAYER_KEYS = "player player_name played_by jugador giocatore joueur spieler jogador gracz".split(" ");
