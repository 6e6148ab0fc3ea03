// The only properties that the build renames: those that a library keeps to itself. None is a name of the platform's, a
// key of any data, or put together at run time. They were read in the versions that unreached.mjs names.
import { readFileSync } from "node:fs";

const PRIVATE = [
  // js-yaml
  `anchorMap anchorMapTransactions checkLineBreaks compiledExplicit compiledImplicit compiledTypeMap condenseFlow
  firstTabInLine implicitTypes isNegativeZero lineIndent noArrayIndent noCompatMode totalMergeKeys usedDuplicates`,
  // markdown-it, with linkify-it and entities
  `__cache__ __compile__ __compiled__ __find__ __opts__ __rules__ __schemas__ __tlds_replaced__ _prev_delimiters
  addToNumericResult attrIndex attrPush bMarks backticksScanned blkIndent bsCount can_close can_continue can_open
  componentChars decodeMode decodeTree defaultChars delimiters eMarks emitCodePoint emitNamedEntityData
  emitNotTerminatedNamedEntity emitNumericEntity footnote_anchor_name footnote_caption getLines getRules
  host_fuzzy_test inlineMode langPrefix lineMax linkLevel listIndent matchAtStart maxNesting normalizeLink
  normalizeLinkText parentType parseLinkDestination parseLinkLabel parseLinkTitle pendingLevel posMax postProcess
  pushPending renderInline renderInlineAsText renderToken sCount scanDelims schema_at_start schema_search
  schema_test skipChars skipCharsBack skipEmptyLines skipHtmlSpecial skipSpaces skipSpacesBack src_ZCc src_ZPCc
  src_auth src_domain src_domain_root src_email_name src_host src_host_port_strict src_host_strict
  src_host_terminator src_path src_port src_pseudo_letter startEntity stateNamedEntity stateNumericDecimal
  stateNumericHex stateNumericStart subId tShift testSchemaAt tokenize tokens_meta tpl_host_fuzzy_test treeIndex
  validateLink xhtmlOut`,
  // htmlparser2
  `CdataEnd CommentEnd ScriptEnd StyleEnd TitleEnd allowLegacyEntity attribname attribs attribvalue baseState
  closeCurrentTag currentSequence decodeEntities emitNamedEntity emitOpenTag emitPartial endOpenTag entityExcess
  entityResult entityTrie fastForwardTo foreignContext getInstructionName getSlice handleInAttributeValue
  handleTrailingData isSpecial isTagStartChar isVoidElement lowerCaseAttributeNames lowerCaseTagNames onattribdata
  onattribend onattribentity onattribname oncomment oncommentend ondeclaration onopentagend onopentagname
  onprocessinginstruction onselfclosingtag ontextentity openTagStart sectionStart sequenceIndex shiftBuffer
  shouldContinue startSpecial stateAfterAttributeName stateAfterClosingTagName stateBeforeAttributeName
  stateBeforeAttributeValue stateBeforeClosingTagName stateBeforeComment stateBeforeDeclaration stateBeforeEntity
  stateBeforeNumericEntity stateBeforeSpecialS stateBeforeTagName stateCDATASequence stateInAttributeName
  stateInAttributeValueDoubleQuotes stateInAttributeValueNoQuotes stateInAttributeValueSingleQuotes
  stateInClosingTagName stateInCommentLike stateInDeclaration stateInHexEntity stateInNamedEntity
  stateInNumericEntity stateInProcessingInstruction stateInSelfClosingTag stateInSpecialComment stateInSpecialTag
  stateInTagName stateSpecialStartSequence stateText tagname tokenizer trieCurrent trieIndex writeIndex`,
  // ajv
  `_addVocabularies _blockNode _blockStarts _checkUnique _compilations _compileSchemaEnv _currNode _elseNode
  _endBlockNode _extScope _items _leafNode _nameGroup _newName _nodes _prefixes _reduceValues _scope _values
  addUsedSchema addVocabulary allowUndefined baseId block$data compositeRule createErrors dataLevel dataNames
  dataPathArr dataPropType dataTypes definedProperties emptyStr errorPath errsCount fail$data failResult
  loopRequired mergeNames mergeToName mergeValidEvaluated resultToName schemaCode schemaEnv schemaId schemaProp
  schemaType schemaValue scopePath scopeRefs scopeValue setParams strictNumbers strictSchema subschema unicodeRegExp
  validateFormats validateName varKind`,
  // The SDK
  `DEFAULT_TIMEOUT __baseURLIsExplicit __binaryResponse _baseURLIsExplicit _errorName _instrumentationScope
  _requestAuthFlags backendMiddleware bodyHeaders calculateDefaultRetryTimeoutMillis defaultHeaders defaultQuery
  fetchWithTimeout makeRequest makeStatusError methodRequest parseResponseRetrying parseResponseTraced parsedPromise
  requestLogID responsePromise retryCount retryOfRequestLogID retryRequest streamIdleTimeout stringifyQuery`,
];

/** A pattern for the private names, but any that our source mentions or that the bundle has in quotes. */
export function privateNames(sources, chunks) {
  const ours = sources.filter((file) => file.startsWith("src/")).map((file) => readFileSync(file, "utf8"));
  const taken = new Set([
    ...ours.join().match(/[\w$]+/g),
    ...[...chunks.values()].join().match(/(?<=["'`])[\w$]+(?=["'`])/g),
  ]);
  const names = PRIVATE.join(" ")
    .split(/\s+/)
    .filter((name) => !taken.has(name));
  return new RegExp(`^(${names.join("|").replaceAll("$", "\\$")})$`);
}
