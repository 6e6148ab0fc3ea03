// The parts of libraries that our calls cannot reach, but that a bundler cannot know to be dead.
//
// checked    The version whose source the entry was read against. Any other stops the build.
// uses       What `src` imports, by module. Tests get the same pruned code through this.
// entry      A file to start from, in place of the package's own.
// unset      As below, for all of its files.
// files      For each file, the source that stands in for it, or:
//   unset      Names, properties and calls (`f()`) that are always undefined for us. What they guard falls away.
//   fixed      The same, with another value. An assignment to one is given that value.
//   uncalled   Functions and methods that are never called. A call would throw.
//   enums      Whether to write its enums' members as numbers.

import { entityTable } from "./entities.mjs";

/** The SDK's client keeps each as a static member, which would hold it in the bundle. */
const ERROR_CLASSES = `AnthropicError CredentialsError APIError APIConnectionError APIConnectionTimeoutError
  APIUserAbortError NotFoundError ConflictError RateLimitError BadRequestError OverloadedError AuthenticationError
  RequestTimeoutError InternalServerError NotImplementedError GatewayTimeoutError PaymentRequiredError
  ContentTooLargeError PermissionDeniedError PreconditionFailedError ServiceUnavailableError UnprocessableEntityError
  ClientClosedRequestError RequestHeaderFieldsTooLargeError`;

/** ajv's strict mode refuses a schema with any other keyword, and names it. */
const AJV_KEYWORDS = `applicator/anyOf validation/limitNumber validation/limitLength validation/pattern
  validation/required validation/limitItems validation/const validation/enum applicator/additionalProperties
  applicator/properties applicator/items`.split(/\s+/);

const AJV_OPTIONS_OFF = `unevaluated useDefaults coerceTypes removeAdditional ownProperties verbose jtd dynamicRef
  $comment $data es5 code.es5 code.source code.process strictRequired`;

/** ajv's own order, which is the order of its errors. */
const AJV = `
  import Core from "./core";
  import { metadataVocabulary } from "./vocabularies/metadata";
  ${AJV_KEYWORDS.map((path) => `import _${path.split("/")[1]} from "./vocabularies/${path}";`).join("")}
  export class Ajv extends Core {
    _addVocabularies() {
      this.addVocabulary([
        _limitNumber, _limitLength, _pattern, _required, _limitItems,
        { keyword: "type", schemaType: ["string", "array"] }, _const, _enum,
        _anyOf, _additionalProperties, _properties, _items, ...metadataVocabulary,
      ]);
    }
  }`;

export const UNREACHED = {
  // src/model/client.ts gives a key as text, turns logs and tracing off, sends JSON and streams nothing.
  "@anthropic-ai/sdk": {
    checked: "1.23.0",
    uses: {
      "@anthropic-ai/sdk/client": "BaseAnthropic",
      "@anthropic-ai/sdk/core/error": "APIConnectionError, APIConnectionTimeoutError, APIError",
    },
    files: {
      "client.mjs": {
        unset: `this._tracer span requestOptions.__span requestOptions?.__span call resolveOpenTelemetryOptions() guardTracing()
          this._authState.tokenCache this._authState.resolution this._authState.provider this._authState.error
          this._authState.baseURL inherited env resolveCredentialsFromConfig() BaseAnthropic.toFile
          loggerFor(this).info() debugLogRequestDetails() this.logLevel this.isStreamBody() Shims.ReadableStreamFrom()
          ERROR_CODE_CLASSES.get() __classPrivateFieldGet(this,_BaseAnthropic_apiKeyFunction,"f") this.validateHeaders()
          ${ERROR_CLASSES.replace(/\w+/g, "BaseAnthropic.$&")}`,
        fixed: {
          "credential.type": '"apiKey"',
          "options.dangerouslyAllowBrowser": "true",
          "wrapFetchWithMiddleware()": "innerFetch",
        },
        uncalled: `withOptions credentials openTelemetry makeTracedRequest insideCallSpan getAPIList requestAPIList
          _shouldResolveDefaultCredentials _resolveDefaultCredentials _applyCredentialBaseURL _credentialResolverOptions
          _credentialsFetch _makeTokenCache _calculateNonstreamingTimeout calculateNonstreamingTimeout isStreamBody
          validateHeaders patch put delete`,
      },
      "core/streaming.mjs": "export let Stream;",
      "internal/shims.mjs": { unset: "FinalizationRegistry" },
      "core/api-promise.mjs": { unset: "call guardTracing()", uncalled: "_thenUnwrap asResponse withResponse" },
      // We go by an error's status, so it needs no class of its own.
      "core/error.mjs": { unset: "STATUS_ERROR_CLASSES.get()" },
      "internal/parse.mjs": { unset: "props.options.stream debugLogRequestDetails() hideSensitiveProperties()" },
      // Our one query is a number.
      "internal/utils/query.mjs": "export const stringifyQuery = (query) => String(new URLSearchParams(query));",
    },
  },

  // src/schema/json-schema.ts sets the options. No schema has `$id`, `$ref` or `$data`. The package's TypeScript is
  // bundled, since its CommonJS cannot be shaken.
  ajv: {
    checked: "8.20.0",
    uses: { ajv: "Ajv" },
    entry: "lib/ajv.ts",
    unset: `$data this.$data cxt.$data schemaEnv.$async sch.$async it.schemaEnv.$async
      ${AJV_OPTIONS_OFF.replace(/\S+/g, "opts.$& it.opts.$& this.opts.$&")}`,
    files: {
      "lib/ajv.ts": AJV,
      "lib/core.ts": {
        unset: `DefaultUriResolver getSchemaRefs.call() checkOptions.call() keywordMetaschema.call() this._metaOpts
          this._addDefaultMetaSchema() addInitialSchemas.call() opts.formats opts.keywords opts.meta sch.meta
          validateSchema this.ValidationError this.MissingRefError definition.before`,
        uncalled: `_addDefaultMetaSchema defaultMeta validate compileAsync addSchema addMetaSchema validateSchema
          getSchema removeSchema getKeyword removeKeyword addFormat errorsText $dataMetaSchema _removeAllSchemas
          _compileMetaSchema`,
      },
      "lib/compile/index.ts": { unset: "gen.optimize()", fixed: { "getFullPath()": '"#"' } },
      "lib/compile/resolve.ts": { unset: "equal traverse" },
      "lib/compile/codegen/index.ts": {
        uncalled: "optimize optimizeNodes optimizeNames names try throw label add scopeCode getScopeValue",
      },
      "lib/compile/codegen/scope.ts": { uncalled: "scopeCode getValue" },
      "lib/compile/validate/index.ts": {
        unset: `useDefaults schema.$ref updateContext() checkAsyncSchema() checkRefsAndKeywords()
          funcKeywordCode() macroKeywordCode()`,
        uncalled: "invalid$data $dataError",
      },
      "lib/compile/validate/dataType.ts": { uncalled: "coerceData" },
      "lib/vocabularies/applicator/items.ts": { uncalled: "validateTuple" },
      "lib/runtime/equal.ts": 'export { default } from "fast-deep-equal";',
    },
  },

  // Its own engines are `eval` and a second YAML parser, and it wants `fs` and `Buffer`, which mobile lacks.
  // src/vault/frontmatter.ts hands it text and an engine.
  "gray-matter": {
    checked: "4.0.3",
    uses: { "gray-matter": "default" },
    files: {
      "index.js": {
        unset: `require('fs') require('section-matter') require('./lib/stringify') require('./lib/excerpt')
          matter.read matter.stringify excerpt() sections()`,
      },
      "lib/engines.js": "module.exports = {};",
      "lib/to-file.js": "module.exports = (content) => ({ content, data: {} });",
      "lib/utils.js": {
        unset: "exports.define exports.isBuffer exports.isObject exports.toBuffer exports.toString require()",
      },
    },
  },

  // src/vault/yaml.ts always names the core schema, writes no anchors, folds no lines, and words its own errors.
  "js-yaml": {
    checked: "4.3.3",
    uses: { "js-yaml": "CORE_SCHEMA, dump, load, YAMLException" },
    files: {
      "dist/js-yaml.mjs": {
        unset: `require_default() requireSnippet() mark.snippet jsYaml.types jsYaml.safeLoad jsYaml.safeLoadAll
          jsYaml.safeDump loader.loadAll throwWarning() state.replacer state.sortKeys state.condenseFlow
          jsYaml.loadAll jsYaml.Type jsYaml.Schema jsYaml.DEFAULT_SCHEMA jsYaml.FAILSAFE_SCHEMA jsYaml.JSON_SCHEMA`,
        uncalled: "foldString",
        fixed: { "state.noRefs": "true", "state.listener": "null", "compileStyleMap()": "{}" },
      },
    },
  },

  // src/ingest/reading/grid.ts parses a string at once, and names the separator and the line ending.
  papaparse: {
    checked: "5.7.2",
    uses: { papaparse: "parse" },
    entry: "papaparse.js",
    files: {
      "papaparse.js": {
        unset: `require('stream') Papa.unparse IS_PAPA_WORKER config.header stepIsFunction Papa.ParserHandle
          ${"Network File String ReadableStream DuplexStream".replace(/\w+/g, "Papa.$&Streamer $&Streamer.prototype $&Streamer.prototype.constructor")}`,
        fixed: { CsvToJson: "(text, config) => new Parser(config).parse(stripBom(text))" },
      },
    },
  },

  // src/site/markdown/syntax.ts leaves the typographer off, and links only what has a scheme.
  "markdown-it": {
    checked: "14.3.3",
    uses: { "markdown-it": "default" },
    files: {
      "lib/index.mjs": {
        unset: "cfg_zero cfg_commonmark",
        // All that markdown-it-footnote asks of them.
        fixed: { "this.utils": "{ isSpace: utils.isSpace }" },
      },
      "lib/rules_core/replacements.mjs": "export default () => {};",
      "lib/rules_core/smartquotes.mjs": "export default () => {};",
    },
  },
  "linkify-it": {
    checked: "5.0.2",
    files: {
      "index.mjs": {
        unset: `this.__opts__.fuzzyLink this.__opts__.fuzzyEmail LinkifyIt.prototype.add LinkifyIt.prototype.tlds
          re.email_fuzzy re.email_fuzzy_global re.link_fuzzy re.link_fuzzy_global re.link_no_ip_fuzzy
          re.link_no_ip_fuzzy_global`,
      },
      "lib/re.mjs": {
        unset: `re.src_ip4 re.tpl_host_fuzzy re.tpl_host_no_ip_fuzzy re.tpl_host_fuzzy_strict re.tpl_host_port_fuzzy_strict
          re.tpl_host_port_no_ip_fuzzy_strict re.tpl_email_fuzzy re.tpl_link_fuzzy re.tpl_link_no_ip_fuzzy`,
      },
    },
  },

  htmlparser2: {
    checked: "8.0.2",
    uses: { htmlparser2: "Parser" },
    entry: "lib/esm/Parser.js",
    files: {
      "lib/esm/Parser.js": { uncalled: "reset parseComplete pause resume parseChunk done" },
      "lib/esm/Tokenizer.js": { enums: true, uncalled: "reset pause resume getIndex" },
    },
  },

  // We only read entities.
  entities: {
    checked: "4.5.0",
    files: {
      "lib/esm/index.js": 'export { decodeHTML, decodeHTMLStrict } from "./decode.js";',
      "lib/esm/decode.js": { enums: true, unset: "this.errors" },
      "lib/esm/generated/decode-data-html.js": entityTable,
    },
  },
};
