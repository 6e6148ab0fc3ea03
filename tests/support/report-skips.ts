import { chromiumPath } from "./browser";
import { samplesDir } from "./samples";

export default function setup() {
  return () => {
    if (!chromiumPath)
      console.warn("Skipped the browser tests (tests/browser): install Chromium or Chrome, or set CHROMIUM_PATH.");
    if (!samplesDir) console.warn("Skipped the tests on real exports: set SAMPLES_DIR to the folder that holds them.");
  };
}
