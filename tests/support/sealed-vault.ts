import { fromBase64 } from "../../src/text/bytes";
import { testVault } from "./memory";
import { note } from "./site";

const PICTURE = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

/** A party of three, with one secret each for Wren, for Osk and for the GM. */
export const secretNotes = ({
  wren = "She is your aunt.",
  osk = "She owes you money.",
  gm = "She drowned him.",
} = {}) => ({
  "_meta/site.md": "```yaml\nlanguage: en\n```",
  "PCs/Wren.md": note("type: pc"),
  "PCs/Osk.md": note("type: pc"),
  "PCs/Tam.md": note("type: pc"),
  "Sessions/Session 1.md": note("type: session\nstatus: played", "## Summary\n\nWe met [[Maud]] at the quay."),
  "NPCs/Maud.md": note(
    "type: npc\npublish: true",
    [
      "A clerk.",
      wren && `> [!secret|to Wren]\n> ${wren}`,
      osk && `> [!secret|to Osk]\n> ${osk}`,
      gm && `> [!secret]\n> ${gm}`,
    ].join("\n\n"),
  ),
});

/** A note with a picture that only Wren's player sees. */
export const SECRET_PLACE = {
  "Places/Smugglers Cove.md": note(
    'type: location\nreveal_to: ["[[Wren]]"]\nmap: cove.png',
    "A tunnel.\n\n![[cove.png]]",
  ),
  "cove.png": fromBase64(PICTURE),
};

/** Wren and Osk have passphrases, and Tam has none. */
export async function vaultWithPassphrases(files, overrides?) {
  const vault = testVault(files, overrides);
  const passphraseOf = async (input) => (await vault.run("passphrase", input)).data.passphrase;
  return {
    vault,
    passphraseOf,
    wren: await passphraseOf({ character: "Wren" }),
    osk: await passphraseOf({ character: "Osk" }),
  };
}
