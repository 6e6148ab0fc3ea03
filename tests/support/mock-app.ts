import { App } from "obsidian-test-mocks/obsidian";

/** The mocks' app, made to keep to the real one's documented behaviour where the storage depends on it. */
export function mockApp(files = {}) {
  const app = App.createConfigured__({ files });
  const { vault } = app;
  const { adapter } = vault;

  // The mock keeps text and bytes apart.
  const readBinary = adapter.readBinary.bind(adapter);
  adapter.readBinary = async (path) =>
    adapter.textFiles.has(path) ? new TextEncoder().encode(adapter.textFiles.get(path)).buffer : readBinary(path);

  // The mock overwrites.
  for (const method of ["create", "createBinary", "createFolder"]) {
    const create = vault[method].bind(vault);
    vault[method] = async (path, ...rest) => {
      if (adapter.directories.has(path) || adapter.fileMeta.has(path)) throw new Error(`${path} already exists.`);
      return create(path, ...rest);
    };
  }
  return app;
}
