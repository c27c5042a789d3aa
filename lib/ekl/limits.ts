/** docs/ekl.md states these. */
export const LIMITS = {
  programLength: 100_000,
  nesting: 100,
  chainedOperations: 500,
  steps: 1_000_000,
  stringLength: 1_000_000,
  listSize: 100_000,
  listDepth: 32,
  embeddedExpressions: 8,
  messages: 1_000,
} as const;
