// The libraries as they are released. A test file that imports one itself gets it whole.
export { Ajv } from "ajv";
export { Parser } from "htmlparser2";
export { CORE_SCHEMA, dump, load } from "js-yaml";
export { default as MarkdownIt } from "markdown-it";
export { parse } from "papaparse";
