import type { languages } from "monaco-editor/editor/editor.api.js";
import { FUNCTIONS, KEYWORDS } from "@/lib/ekl";
import type { Language } from "./language";

const GRAMMAR: languages.IMonarchLanguage = {
  ignoreCase: true,
  unicode: true,
  keywords: [...KEYWORDS],
  functions: FUNCTIONS.map(({ name }) => name),
  tokenizer: {
    root: [
      [/\/\/.*/, "comment"],
      [/\/\*/, "comment", "@comment"],
      [/["“”](?:[^"“”\\]|\\.)*["“”]?/, "string"],
      [/`[^`]*`/, "identifier"],
      [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[\p{L}\p{N}_°]*/u, "number"],
      [
        /[\p{L}_][\p{L}\p{N}_]*(?=\s*\()/u,
        { cases: { "@keywords": "keyword", "@functions": "function", "@default": "identifier" } },
      ],
      [/[\p{L}_](?:[\p{L}\p{N}_\\]|\.\d)*/u, { cases: { "@keywords": "keyword", "@default": "identifier" } }],
    ],
    comment: [
      [/\*\//, "comment", "@pop"],
      [/[^*]+|\*/, "comment"],
    ],
  },
};

const BEHAVIOUR: languages.LanguageConfiguration = {
  comments: { lineComment: "//", blockComment: ["/*", "*/"] },
  autoCloseBefore: ';:.,=<>+-*/}]) \n\t"',
  brackets: [
    ["(", ")"],
    ["{", "}"],
    ["[", "]"],
  ],
  autoClosingPairs: [
    { open: "(", close: ")" },
    { open: "{", close: "}" },
    { open: "[", close: "]" },
    { open: '"', close: '"', notIn: ["string", "comment"] },
    { open: "`", close: "`", notIn: ["string", "comment"] },
  ],
};

export const EKL: Language = {
  id: "ekl",
  grammar: GRAMMAR,
  behaviour: BEHAVIOUR,
  completeAfter: ["\\", ".", "->", "`"],
};
