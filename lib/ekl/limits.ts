/** docs/ekl.md and docs/actions.md state these. */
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
  arguments: 32,
  callDepth: 100,
  xmlDepth: 256,
  xmlNodes: 200_000,
  xmlAttributes: 1_000,
  xmlEntityText: 1_000_000,
} as const;
