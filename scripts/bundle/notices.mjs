import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Where each licence's terms stand in its file. The fonts' terms are among the packed texts. */
const TERMS = {
  MIT: /Permission is hereby[^]*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./,
  "BSD-2-Clause": /Redistribution and use[^]*SUCH\s+DAMAGE\./,
  "BSD-3-Clause": /Redistribution and use[^]*SUCH\s+DAMAGE\./,
  "Apache-2.0": /Apache License[^]*END OF TERMS AND CONDITIONS/,
  "OFL-1.1": /This Font Software is licensed under .*/,
};

const PREFACE = `Campaign Vault holds the packages below, changed by minifying them and by leaving out what it does not use.
The fonts' licence is written in full to assets/font-licence.txt in each site.`;

function licenceIn(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = readFileSync(join(folder, file), "utf8");
  const owners = text.match(/(?<=^ *)Copyright (?!Holder).*/gm);
  const terms = TERMS[license]?.exec(text)?.[0];
  if (!owners || !terms) throw new Error(`The licence of ${name} could not be read. Add its form to notices.mjs.`);
  return { license, credit: `${name}: ${owners.join(" ")}`, terms: terms.replace(/\s+/g, " ") };
}

function packageOf(file) {
  return /(?:^raw:|^inline:|^)(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(file.replaceAll("\\", "/"))?.[1] ?? [];
}

/** The files that gave something to a build's output. */
export function sourcesOf({ outputs }) {
  return Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );
}

/** A comment that credits each package among the files, with the terms of each licence once. */
export function noticesOf(files) {
  const licences = [...new Set(files.flatMap(packageOf))].map(licenceIn).sort((a, b) => (a.credit < b.credit ? -1 : 1));
  const sections = [...new Set(licences.map(({ license }) => license))].map((id) => {
    const under = licences.filter(({ license }) => license === id);
    return [...new Set(under.map(({ credit }) => credit)), under[0].terms].join("\n");
  });
  return `\n/*! ${[PREFACE, ...sections].join("\n\n")}\n*/\n`;
}
