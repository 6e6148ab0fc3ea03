// A YouTube player in a frame becomes a link, since the site asks nothing of any other server.
import type { BlockContext } from "./context";

const PLAYER = /\ssrc=["']?https:\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/embed\/(?!videoseries)([\w-]{11})/i;

export function readFrame(source: string, { omit }: BlockContext): string | undefined {
  const video = PLAYER.exec(source)?.[1];
  if (!video) return omit("The site shows no page of another site. Write a link to it instead.");
  return `![](https://www.youtube.com/watch?v=${video})`;
}
