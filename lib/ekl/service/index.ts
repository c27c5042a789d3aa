export type {
  Completions,
  Definition,
  Edit,
  Entry,
  Explanation,
  Insertion,
  SignatureHelp,
  WordKind,
} from "./answers";
export { complete } from "./completion";
export { dictionaryOf, pathChapter, type Chapter } from "./dictionary";
export { definitionAt, explain, signatureHelp } from "./explain";
export { fixesFor, type Fix } from "./fixes";
export type { Source } from "./source";
export { functionCategories, spell } from "./vocabulary";
