import { expect, it } from "vitest";
import { isSecretKind, isSecretLabel, isSecretTag, isSecretTitle } from "./secret-words";

const list = (text) => text.split(", ");

it.each(
  list(
    "GM Notes, DMOnly, DM Wissen, Spielleiterwissen, Nur für den SL, Geheime Infos, Notes du MJ, Réservé au MJ, " +
      "Notas del director de juego, Información secreta, Appunti del master, Segredos, Geheimen, Alleen voor de spelleider, " +
      "Notatki MG, SL-anteckningar, Hemligheter, Kun for spillederen, Hemmeligheter, Pelinjohtajan muistiinpanot, Salaisuus",
  ),
)("%s is secret as a title, a label, a tag and a kind", (text) => {
  for (const test of [isSecretTitle, isSecretLabel, isSecretTag, isSecretKind]) expect(test(text)).toBe(true);
});

it.each(list("DM-Feedback, GmStuff, Act II: Secrets, Saltreach GM Screen, Gamemaster, What the players don't know"))(
  "%s is secret as a title",
  (text) => expect(isSecretTitle(text)).toBe(true),
);

it.each(
  list(
    "Secret Door, secret-society, Hemlig dörr, Geheimtür, Porte secrète, The Hidden Grove, Private Jenkins, " +
      "Lighthouse Keeper, Master of Coin, A gift for the master, DMG, Slums, DJ Raven, What the players know",
  ),
)("%s is public", (text) => {
  for (const test of [isSecretTitle, isSecretLabel, isSecretTag]) expect(test(text)).toBe(false);
});

it("finds the secret part of a nested tag", () => {
  expect(["npc/secret", "gm/villain", "keeper/lighthouse"].map(isSecretTag)).toEqual([true, true, false]);
});
