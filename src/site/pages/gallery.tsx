// The pre-generated PCs. Radio buttons and a few style rules filter them, so that no script is needed.
import type { Page } from "../../audience/player-view";
import { unique } from "../../basics/collections";
import { compareText } from "../../text/strings";
import { htmlPage } from "../parts/layout";
import { Figures, Heading, CharacterCard, type Figure } from "../parts/pieces";
import type { Site } from "../site";
import { abilitiesOf, vitalsOf } from "./character";

const valuesOf = (page: Page, field: string): string[] => page.facts[field]?.map(({ text }) => text) ?? [];

export function galleryPage(site: Site): string {
  const { pregens } = site.view;
  const filters = ["class", "level"]
    .map((field) => {
      const values = unique(pregens.flatMap((page) => valuesOf(page, field)));
      return { field, values: values.sort((a, b) => Number(a) - Number(b) || compareText(a, b)) };
    })
    .filter(({ values }) => values.length > 1);
  const marksOf = (page: Page): string[] =>
    filters.flatMap(({ field, values }) => valuesOf(page, field).map((value) => `${field}-${values.indexOf(value)}`));
  const rules = unique(pregens.flatMap(marksOf)).map(
    (mark) => `main:has(#${mark}:checked) .party>li:not(.${mark}){display:none}`,
  );

  const title = site.say("Ready to play");
  return htmlPage(site, { address: "gallery.html", title }, [
    <Heading title={title} below={site.say("Choose a character and take a seat")} />,
    <style dangerouslySetInnerHTML={{ __html: rules.join("") }} />,
    filters.map(({ field, values }) => (
      <fieldset class="filter">
        <legend>{site.field(field)}</legend>
        {[site.say("All"), ...values].map((value, i) => (
          <label>
            <input type="radio" name={field} id={i > 0 ? `${field}-${i - 1}` : undefined} checked={i === 0} /> {value}
          </label>
        ))}
      </fieldset>
    )),
    <ul class="party gallery">
      {pregens.map((page) => (
        <CharacterCard site={site} page={page} marks={marksOf(page).join(" ")}>
          <Figures site={site} figures={vitalsOf(page)} />
          <Figures
            site={site}
            figures={abilitiesOf({ site, page }).map(({ label, value }): Figure => [label, value])}
          />
        </CharacterCard>
      ))}
    </ul>,
  ]);
}
