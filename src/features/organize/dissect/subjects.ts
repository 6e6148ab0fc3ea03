// The chapters, scenes and entities that the documents speak of, each matched to its note if it has one.
import { addTo, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { currentOfType, hasType, named, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { isShortFor } from "../../../campaign/names/spotting";
import { isA } from "../../../conventions/schema/schema";
import { wordsOf } from "../../../text/fold";
import type { Proposal } from "../../../vault/draft";
import type { Note } from "../../../vault/note";
import { nameKey } from "../names/forms";
import type { Passage } from "../note-text/passages";

export interface Source {
  note: Note;
  /** Whether players can read it. */
  published: boolean;
  /** Whether the GM has marked it as not for players. */
  withheld: boolean;
}

/** A passage or sentence of a source. */
export interface Excerpt extends Passage {
  source: Source;
  /** The title of the heading above them. */
  under?: string;
  /** Whether they are mainly about someone else, whose facts they state. */
  isAside?: boolean;
}

export interface Subject {
  name: string;
  type: string;
  aliases: string[];
  /** Its note, if it has one. */
  entity?: Entity;
  confidence: Proposal["confidence"];
  chapter?: Subject;
  /** What the sources say of it. */
  about: Excerpt[];
  /** Where they name it. */
  mentions: Excerpt[];
  /** Who and what is named in a scene. */
  cast: Set<Subject>;
  /** Whether only the model found it. */
  byModel?: boolean;
}

export interface Subjects {
  all: Subject[];
  find(name: string, type: string): Subject | undefined;
  add(found: Pick<Subject, "name" | "type" | "confidence" | "chapter" | "byModel">): Subject;
  addAlias(subject: Subject, alias: string): void;
}

export const isNarrative = (type: string): boolean => type === "chapter" || type === "scene";

/** Starts with the vault's own entities, which have nothing said of them yet. */
export async function createSubjects(campaign: Campaign, pace: Pace): Promise<Subjects> {
  const all: Subject[] = [];
  const byKey = new Map<string, Subject[]>();
  const peopleByWord = new Map<string, Subject[]>();
  // A scene may be named after a place, and "Captain Stane" is not "Lady Stane".
  const keyFor = (name: string, type: string): string => {
    if (isNarrative(type)) return `${type} ${wordsOf(name)}`;
    return nameKey(name).includes(" ") ? nameKey(name) : wordsOf(name).replace(/^the /, "");
  };

  function register(subject: Subject, kind = subject.type): Subject {
    all.push(subject);
    for (const name of [subject.name, ...subject.aliases]) addTo(byKey, keyFor(name, kind), subject);
    if (isA(campaign.schema, subject.type, "character")) {
      for (const word of unique(nameKey(subject.name).split(" "))) addTo(peopleByWord, word, subject);
    }
    return subject;
  }
  const blank = (): Pick<Subject, "about" | "mentions" | "cast"> => ({ about: [], mentions: [], cast: new Set() });
  const ofEntity = (entity: Entity, type: string): Subject => ({
    ...blank(),
    name: entity.name,
    aliases: [...entity.aliases],
    type,
    entity,
    confidence: "explicit",
  });
  for (const kind of ["entity", "chapter", "scene"]) {
    const current = currentOfType(campaign, kind);
    await flatMapPaced(current, pace, (entity) => register(ofEntity(entity, entity.type ?? kind), kind));
  }

  return {
    all,
    find(name, type) {
      const [exact] = byKey.get(keyFor(name, type)) ?? [];
      if (exact || isNarrative(type)) return exact;
      const untyped = named(campaign, name).find((entity) => !hasType(campaign, entity, "note"));
      if (untyped) return register(ofEntity(untyped, type));
      const own = name.replace(/^\S*(master|keeper) /i, "");
      const isSame = (one: Subject): boolean => one.name === own || isShortFor(own, one.name);
      const fuller = peopleByWord.get(nameKey(own).split(" ")[0] ?? "")?.filter(isSame);
      return type === "npc" && fuller?.length === 1 ? fuller[0] : undefined;
    },
    add: (found) => register({ ...found, ...blank(), aliases: [] }),
    addAlias(subject, alias) {
      const bare = (name: string): string => wordsOf(name).replace(/^the /, "");
      if ([subject.name, ...subject.aliases].some((name) => bare(name) === bare(alias))) return;
      subject.aliases.push(alias);
      addTo(byKey, keyFor(alias, subject.type), subject);
    },
  };
}
