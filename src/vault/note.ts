import { countWhile, unique } from "../basics/collections";
import { parseBlocks, type Blocks } from "../markdown/blocks";
import { findLinks, findPropertyLinks, type Link, type PropertyLink } from "../markdown/links";
import { findSecrets, type Secrets } from "../markdown/secrets/secrets";
import { findTags, type Tag } from "../markdown/tags";
import { fromUtf8 } from "../text/bytes";
import { spanAt, type Span } from "../text/spans";
import { readFrontmatter, type Problem } from "./frontmatter";
import { findMergeMarker } from "./merge-markers";
import { stemOf } from "./paths";
import { textsOf } from "./values";
import { yamlLineOf, type Properties } from "./yaml";

const MAX_NOTE_BYTES = 20_000_000;

interface Parts {
  blocks?: Blocks;
  code?: readonly Span[];
  comments?: readonly Span[];
  links?: Link[];
  propertyLinks?: PropertyLink[];
  bodyTags?: Tag[];
  tags?: string[];
  lineStarts?: number[];
}

const NO_SPANS: readonly Span[] = [];

/** A parsed note. Each part is worked out when first asked for, and once. Offsets count from the start of the file. */
export class Note {
  /** The file name without `.md`. */
  readonly name: string;
  readonly data: Properties;
  readonly bodyStart: number;
  /** Why the note cannot be trusted. Such a note is hidden from players and never rewritten. */
  readonly problem?: Problem;
  private readonly yaml?: Span;
  private readonly parts: Parts = {};
  private lastSecrets?: { test: unknown; secrets: Secrets };

  constructor(
    readonly path: string,
    readonly text: string,
    unreadable?: string,
  ) {
    const frontmatter = readFrontmatter(text);
    this.name = stemOf(path).normalize("NFC");
    this.data = frontmatter.data;
    this.bodyStart = frontmatter.bodyStart;
    this.yaml = frontmatter.yaml;
    this.problem = unreadable ? { line: 1, message: unreadable } : (findMergeMarker(text) ?? frontmatter.problem);
  }

  get body(): string {
    return this.text.slice(this.bodyStart);
  }

  get blocks(): Blocks {
    return (this.parts.blocks ??= parseBlocks(this.text, this.bodyStart));
  }

  /** The same as `blocks.code`, but a note with no mark of code is not parsed for it. */
  get code(): readonly Span[] {
    return (this.parts.code ??= this.bodyHas("`") || this.bodyHas("~~~") ? this.blocks.code : NO_SPANS);
  }

  /** The same as `blocks.comments`, but a note with no mark of a comment is not parsed for them. */
  get comments(): readonly Span[] {
    return (this.parts.comments ??= this.bodyHas("%%") || this.bodyHas("<!--") ? this.blocks.comments : NO_SPANS);
  }

  bodyHas(text: string): boolean {
    return this.text.includes(text, this.bodyStart);
  }

  /** Links in the body, outside code. */
  get links(): Link[] {
    return (this.parts.links ??= findLinks(this.text, this.bodyStart, this.code));
  }

  get propertyLinks(): PropertyLink[] {
    return (this.parts.propertyLinks ??= findPropertyLinks(this.data));
  }

  get bodyTags(): Tag[] {
    return (this.parts.bodyTags ??= findTags(
      this.text,
      this.bodyStart,
      (offset) => spanAt(this.code, offset) !== undefined,
    ));
  }

  /** From properties and body, in lower case, without the `#`. */
  get tags(): string[] {
    if (this.parts.tags) return this.parts.tags;
    const listed = Object.entries(this.data).flatMap(([key, value]) => (/^tags?$/i.test(key) ? textsOf(value) : []));
    const names = [...listed.join().split(/[,\s]+/), ...this.bodyTags.map(({ name }) => name)];
    return (this.parts.tags = unique(names.map((name) => name.replace(/^#/, "").toLowerCase()).filter(Boolean)));
  }

  secrets(isSecretHeading: (title: string) => boolean): Secrets {
    if (this.lastSecrets?.test !== isSecretHeading) {
      this.lastSecrets = { test: isSecretHeading, secrets: findSecrets(this.text, this.blocks, isSecretHeading) };
    }
    return this.lastSecrets.secrets;
  }

  lineAt(offset: number): number {
    const starts = (this.parts.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
    return countWhile(starts, (start) => start <= offset);
  }

  lineOfField(field: string): number | undefined {
    const line = this.yaml && yamlLineOf(this.text.slice(this.yaml.start, this.yaml.end), [field]);
    return line ? line + 1 : undefined;
  }
}

/** Parses a file, unless `previous` already holds the same text. */
export function noteFromBytes(path: string, bytes: Uint8Array, previous?: Note): Note {
  if (bytes.length > MAX_NOTE_BYTES) return new Note(path, "", `It is over ${MAX_NOTE_BYTES / 1e6} MB. Split it.`);
  const text = fromUtf8(bytes);
  if (text === null || text.includes("\0")) return new Note(path, "", "It is not UTF-8 text. Save it again as UTF-8.");
  return noteWith(path, text, previous);
}

/** The same for a file that is decoded already. Undefined if only its bytes can tell whether it may be read. */
export function noteFromText(path: string, text: string | undefined, previous?: Note): Note | undefined {
  const isPlain = text !== undefined && text.length * 3 <= MAX_NOTE_BYTES && !text.includes("\0");
  return isPlain ? noteWith(path, text, previous) : undefined;
}

function noteWith(path: string, text: string, previous?: Note): Note {
  return previous && !previous.problem && previous.text === text ? previous : new Note(path, text);
}
