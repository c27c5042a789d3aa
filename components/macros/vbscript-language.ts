import type { Language } from "@/components/editor";
import { MACRO_CONSTANTS } from "@/lib/macro/service";
import { KEYWORDS, STANDARD_FUNCTIONS } from "@/lib/vbscript";

export const VBSCRIPT: Language = {
  id: "vbscript",
  completeAfter: ["."],
  grammar: {
    ignoreCase: true,
    unicode: true,
    keywords: [...KEYWORDS],
    functions: STANDARD_FUNCTIONS.map(({ name }) => name),
    constants: MACRO_CONSTANTS,
    tokenizer: {
      root: [
        [/'.*|rem(?:\s.*)?$/, "comment"],
        [/"(?:[^"]|"")*"?/, "string"],
        [/&h[\da-f]+&?|&o[0-7]+&?|(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?[#!@%]?/, "number"],
        [/\.[\p{L}_][\p{L}\p{N}_]*/u, "identifier"],
        [
          /[\p{L}_][\p{L}\p{N}_]*/u,
          {
            cases: {
              "@keywords": "keyword",
              "@functions": "function",
              "@constants": "number",
              "@default": "identifier",
            },
          },
        ],
      ],
    },
  },
  behaviour: {
    comments: { lineComment: "'" },
    brackets: [["(", ")"]],
    autoClosingPairs: [
      { open: "(", close: ")" },
      { open: '"', close: '"', notIn: ["string", "comment"] },
    ],
  },
};
