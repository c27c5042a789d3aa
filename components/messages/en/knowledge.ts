export const knowledge = {
  checks: "Checks",
  newFormula: "New formula",
  newFormulaHelp: "Computes one parameter from others.",
  newRule: "New rule",
  newRuleHelp: "Sets parameters by conditions.",
  newCheck: "New check",
  newCheckHelp: "Watches a condition that the part must meet.",

  remove: "Delete",
  confirmRemoval: (name: string): string => `Delete ${name}?`,
  dependantsWarning: "These use it, and will show an error until they are changed.",

  chooseTarget: "Which parameter does the formula drive?",
  searchParameters: "Search parameters",
  noMatch: "No parameter matches.",
  changeTarget: "Choose the parameter that this formula drives",
  deletedTarget: "Deleted parameter",

  noChecks: "No checks yet",
  noChecksAdvice: "A check watches a condition, such as Wall >= 2mm, and turns red when it fails.",
  checkStates: {
    passed: "Passed",
    failed: "Failed",
    broken: "Error",
    pending: "Waiting for the solid",
    inactive: "Inactive",
  },
  checkSummary: (passed: number, total: number): string =>
    `${passed}/${total} ${total === 1 ? "check" : "checks"}`,
  showChecks: "Show the checks",

  editorFor: (name: string): string => `Editor for ${name}`,
  codeOf: (name: string): string => `Code of ${name}`,
  editorFailed: "The code editor could not be downloaded.",
  placeholders: {
    formula: "A value, such as Width / 2",
    rule: "Statements, such as if Width > 50mm Holes = 4 else Holes = 2",
    check: "A condition, such as Wall >= 2mm",
  },
  apply: "Apply",
  revert: "Revert",
  closeEditor: "Close the editor",
  draftIsKept: "What is not applied stays as a draft.",
  notApplied: "Not applied",
  outdated: "This relation has changed since the draft was started. Apply replaces it; Revert shows it.",
  severity: "Severity",
  severities: { silent: "Silent", information: "Information", warning: "Warning" },
  message: "Message",
  messagePlaceholder: "What to say when it fails",
  problems: "Problems",
  position: (line: number, column: number): string => `Line ${line}, column ${column}`,

  steps: {
    add: (what: string): string => `Add ${what}`,
    change: (name: string): string => `Change ${name}`,
    remove: (name: string): string => `Delete ${name}`,
  },
};
