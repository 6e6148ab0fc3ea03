// An embedded PDF or recording.
import { findLinks } from "../../markdown/links";
import { extensionOf } from "../../vault/paths";
import { plainText } from "../player-text";
import type { FileBlock } from "./block";
import { openScrap, type BlockReader } from "./context";

export const AUDIO_EXTENSION = /^(mp3|wav|m4a|ogg|opus|flac)$/;

export function readAttachment(kind: FileBlock["kind"]): BlockReader {
  return (source, context) => {
    const { scope, entity, omit } = context;
    const [link] = findLinks(source);
    const path = link && scope.audience.file(link.target, entity.path);
    if (!path || (kind === "pdf" ? extensionOf(path) !== "pdf" : !AUDIO_EXTENSION.test(extensionOf(path))))
      return omit("Its file is missing, or lies in a hidden folder.");
    if (kind === "pdf" && link.subpath?.includes("page="))
      return omit("It shows one page, and players would get the whole file. Embed it without #page, or as a picture.");
    // Obsidian fills a label in with the file's name, and a number is a size.
    const isOwnLabel = link.label && !/^[\dx]+$/.test(link.label) && !link.label.includes(`.${extensionOf(path)}`);
    return { kind, path, label: isOwnLabel ? plainText(openScrap(context, link.label ?? "")) : "" };
  };
}
