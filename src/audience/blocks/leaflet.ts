// The Leaflet plugin's image maps. A pin that leads to a note which the reader does not see is dropped whole.
import { isRecord } from "../../basics/collections";
import type { Entity } from "../../campaign/entity";
import { findLinks, isExternal, percentDecode } from "../../markdown/links";
import { isSecretKind } from "../../text/secret-words";
import { compareText } from "../../text/strings";
import { isInside } from "../../vault/paths";
import { fieldOf, itemsOf, textOf } from "../../vault/values";
import { holdsPart } from "../open-parts";
import { plainText } from "../player-text";
import type { MapBlock, Pin } from "./block";
import { openScrap, type BlockContext } from "./context";
import { indexOf } from "./dataview/notes";

/** A pin as it was written, in the map's own coordinates. */
interface Marker {
  type: string;
  lat: number;
  long: number;
  link: string;
  description: string;
}

/** The values of an option, one for each time that it is given and for each item listed below it. */
type Options = (key: string) => string[];

const USUAL_MAX_ZOOM = 10;
const MARKER_CELL = /(?:^|,)((?:\[\[.*?\]\]|"[^"]*"|[^,])*)/g;

/** The block is only nearly YAML: keys repeat, links go unquoted, and tabs indent. */
function readOptions(source: string): Options {
  const options: [key: string, value: string][] = [];
  let key = "";
  for (const line of source.split("\n")) {
    const [, named, value = ""] = /^\s*(?:(\w+) *:|- )(.*)/.exec(line) ?? [];
    key = named?.toLowerCase() ?? key;
    if (value.trim()) options.push([key, value.trim()]);
  }
  return (wanted) => options.flatMap(([name, value]) => (name === wanted.toLowerCase() ? value : []));
}

const unquoted = (text: string): string => text.replace(/^[\s"'[]+|[\s"'\]]+$/g, "");
const numbersIn = (text: string): number[] => (text.match(/-?\d*\.?\d+/g) ?? []).map(Number);

/** The files, folders or tags that an option names. */
function namesIn(value: string): string[] {
  const linked = findLinks(value).map(({ target }) => unquoted(target));
  return linked.length > 0 ? linked : (value.startsWith("[") ? value.split(",") : [value]).map(unquoted);
}

function writtenMarker(line: string): Marker {
  const cells = [...line.replace(/^\[(?!\[)(.*)\]$/, "$1").matchAll(MARKER_CELL)].map(([, cell = ""]) => cell.trim());
  // A line that opens with a comma has no type.
  const [type = "", lat = "", long = "", link = "", description = ""] = line.startsWith(",") ? ["", ...cells] : cells;
  return { type, lat: parseFloat(lat), long: parseFloat(long), link, description: description.replace(/^"|"$/g, "") };
}

/** Those placed by mouse, which the plugin keeps under the map's id, each on one of the map's pictures. */
function savedMarkers(
  { scope: { campaign }, entity }: BlockContext,
  id: string,
  image: string,
  isOnly: boolean,
): Marker[] {
  const saved = itemsOf(campaign.plugins.leaflet().mapMarkers).filter(isRecord);
  const markers = itemsOf(saved.find((map) => String(map.id).trim() === id)?.markers).filter(isRecord);
  return markers.flatMap(({ type, loc, link, description, layer }) => {
    const [picture = ""] = namesIn(percentDecode(textOf(layer) ?? ""));
    const pinnedOn = campaign.vault.resolve(picture, entity.path);
    // A picture that is gone was renamed or replaced. One that is still there may be the GM's own version of the map.
    if (pinnedOn ? pinnedOn !== image : picture && !isOnly) return [];
    const [lat = NaN, long = NaN] = numbersIn(JSON.stringify(loc ?? "").replace(/[\d.]+e-\d+/g, "0"));
    const text = (value: unknown): string => (typeof value === "string" ? value : "");
    return { type: text(type), lat, long, link: text(link), description: text(description) };
  });
}

/** The notes that the map asks for by file, folder, tag or link, and that have a `location`. */
function noteMarkers({ scope, entity }: BlockContext, options: Options): Marker[] {
  const { audience } = scope;
  const named = (key: string): string[] => options(key).flatMap(namesIn);
  const [files, to, from] = ["markerFile", "linksTo", "linksFrom"].map((key) =>
    named(key).flatMap((name) => audience.follow(name, entity.path)?.path ?? []),
  ) as [string[], string[], string[]];
  const folders = named("markerFolder").map((folder) => folder.replace(/^\/|\/$/g, ""));
  const tagLists = options("markerTag").map(namesIn);
  const required = named("filterTag");
  if (audience.withholds("location") || [files, to, from, folders, tagLists].flat().length === 0) return [];

  const index = indexOf(scope);
  return [...index.values()].flatMap((note) => {
    const { id } = note.page;
    const { data } = note.entity.note;
    const isAskedFor =
      files.includes(id) ||
      folders.some((folder) => folder === "" || isInside(id, folder)) ||
      tagLists.some((tags) => tags.every(note.hasTag)) ||
      to.some((target) => note.outlinks.includes(target)) ||
      from.some((source) => index.get(source)?.outlinks.includes(id));
    if (!isAskedFor || note.entity.part || (required.length > 0 && !required.some(note.hasTag))) return [];
    const location = JSON.stringify(fieldOf(data, "location") ?? "");
    const [lat = NaN, long = NaN] = /\p{L}/u.test(location) ? [] : numbersIn(location);
    return { type: textOf(fieldOf(data, "mapmarker")) ?? "", lat, long, link: id, description: "" };
  });
}

/** What a pin says and where it leads, unless it must leave no trace or says nothing. */
function wordsOfPin({ type, link, description }: Marker, context: BlockContext): Omit<Pin, "x" | "y"> | undefined {
  const { scope, entity } = context;
  const { audience, view, isGm } = scope;
  const noteNamed = (name: string): Entity | undefined => audience.follow(name, entity.path);
  const [, target = "", subpath] = (!isExternal(unquoted(link)) && /^([^#|]*)(?:#([^|]+))?/.exec(unquoted(link))) || [];
  const note = target ? noteNamed(target) : subpath ? entity : undefined;
  // A pin on a secret section would mark the secret's place.
  const isOpen = note && (!subpath || holdsPart(note, audience.body(note), subpath));
  const page = isOpen ? view.pages.get(note.path) : undefined;
  const described = description && noteNamed(unquoted(description));
  const leadsToHidden = !page && (target || subpath || (described && !audience.sees(described)));
  if (!isGm && (leadsToHidden || isSecretKind(type))) return undefined;

  const plain = (text: string): string => plainText(openScrap({ ...context, uses: { links: [], images: [] } }, text));
  const said = plain(description);
  if (!page) return said || target ? { label: said || target } : undefined;
  const heading = subpath && !subpath.startsWith("^") ? plain(subpath.slice(subpath.lastIndexOf("#") + 1)) : undefined;
  const label = heading || page.name;
  return { page: page.id, heading, label, description: said && said !== label ? said : undefined };
}

/** How the map's coordinates lie on its picture. */
function projection(options: Options): { unit: MapBlock["unit"]; place: (marker: Marker) => Pick<Pin, "x" | "y"> } {
  const [lat1 = 0, long1 = 0, lat2 = 0, long2 = 0] = numbersIn(options("bounds").join());
  const [height, width] = [Math.abs(lat2 - lat1), Math.abs(long2 - long1)];
  if (height > 0 && width > 0) {
    const [top, left] = [Math.max(lat1, lat2), Math.min(long1, long2)];
    return { unit: "share", place: ({ lat, long }) => ({ x: (long - left) / width, y: (top - lat) / height }) };
  }
  const [maxZoom = USUAL_MAX_ZOOM] = numbersIn(options("maxZoom").join());
  const scale = 2 ** (maxZoom - 1);
  return { unit: "pixel", place: ({ lat, long }) => ({ x: long * scale, y: -lat * scale }) };
}

export function readMap(source: string, context: BlockContext): MapBlock | undefined {
  const { scope, entity, omit } = context;
  const options = readOptions(source);
  const [first, ...layers] = options("image").flatMap(namesIn);
  if (!first) return omit("It has no picture, and a map of the real world would have to be fetched from elsewhere.");
  const image = scope.audience.image(first, entity.path);
  if (!image) return omit("Its picture is missing, lies in a hidden folder, or is not in the vault.");
  if (layers.length > 0) omit("Only the first of its layers is shown.");

  const markers = [
    ...options("marker").map(writtenMarker),
    ...savedMarkers(context, unquoted(options("id")[0] ?? ""), image, layers.length === 0),
    ...noteMarkers(context, options),
  ];
  const { unit, place } = projection(options);
  const pins = new Map<string, Pin>();
  for (const marker of markers.filter(({ lat, long }) => Number.isFinite(lat + long))) {
    const words = wordsOfPin(marker, context);
    // The plugin also saves the pins that a block names.
    if (words) pins.set(`${words.label} ${marker.lat} ${marker.long}`, { ...words, ...place(marker) });
  }
  return { kind: "map", image, unit, pins: [...pins.values()].sort((a, b) => compareText(a.label, b.label)) };
}
