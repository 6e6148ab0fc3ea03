// A picture that can be zoomed and panned by assets/map.js, with its pins on it and listed below it.
import type { VNode } from "preact";
import type { MapBlock, Pin } from "../../audience/blocks/block";
import { anchorOf } from "../addresses";
import { imageOf } from "../images";
import type { Site } from "../site";
import type { Drawing } from "./drawing";

const CONTROLS = { in: ["+", "Zoom in"], out: ["−", "Zoom out"], fit: ["⌂", "Show the whole map"] };

/** Undefined for a pin that lies off the picture, or if the picture's size is needed and unknown. */
function positionOf({ x, y }: Pin, { image, unit }: MapBlock, site: Site): string | undefined {
  const size = unit === "share" ? { width: 1, height: 1 } : site.images.get(image)?.original;
  const [left = NaN, top = NaN] = size ? [x / size.width, y / size.height] : [];
  const isOnPicture = Math.min(left, top) >= 0 && Math.max(left, top) <= 1;
  return isOnPicture ? `left:${(left * 100).toFixed(2)}%;top:${(top * 100).toFixed(2)}%` : undefined;
}

function addressOf({ page = "", heading }: Pin, site: Site): string | undefined {
  const address = site.addresses.get(page);
  return address && heading ? `${address}#${anchorOf(heading)}` : address;
}

export function mapFigure(map: MapBlock, site: Site, title: string): VNode | undefined {
  const image = imageOf(site, map.image, "map");
  if (!image) return undefined;
  const pins = map.pins.map((pin) => ({
    ...pin,
    href: addressOf(pin, site),
    at: positionOf(pin, map, site),
  }));
  return (
    <div class="map">
      <div class="viewport" tabindex={0} role="group" aria-label={`${site.say("Map")}: ${title}`}>
        <div class="layer">
          <img {...image} alt={`${site.say("Map")}: ${title}`} draggable={false} loading="lazy" />
          {pins.map(
            ({ at, href, label }, i) =>
              at && (
                // The list below says the same to a keyboard and to a screen reader.
                <a class="pin" style={at} href={href} tabindex={-1} aria-hidden draggable={false} data-number={i + 1}>
                  <span>{label}</span>
                </a>
              ),
          )}
        </div>
      </div>
      <div class="controls" hidden>
        {Object.entries(CONTROLS).map(([name, [sign, label = ""]]) => (
          <button type="button" name={name} aria-label={site.say(label)}>
            {sign}
          </button>
        ))}
      </div>
      {pins.length > 0 && (
        <ol class="pins">
          {pins.map(({ href, label, description }) => (
            <li>
              {href ? <a href={href}>{label}</a> : label}
              {description && <span> – {description}</span>}
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}

export function leafletMap(map: MapBlock, { site, page }: Drawing): VNode | undefined {
  return mapFigure(map, site, page.name);
}
