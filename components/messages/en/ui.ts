export const ui = {
  product: "Keyway",
  description: "Parametric CAD in the browser, edited together live.",
  ok: "OK",
  cancel: "Cancel",
  close: "Close",
  retry: "Try again",
  loading: "Loading",
  crashed: (area: string): string => `${area} stopped working`,
  crashedAdvice: "Your part is not affected.",
  quantity: {
    drivenBy: (driver: string): string => `Driven by ${driver}`,
    atLeast: (limit: string): string => `Enter at least ${limit}.`,
    atMost: (limit: string): string => `Enter at most ${limit}.`,
    use: (bound: string): string => `Use ${bound}`,
    noFormula: "This field takes a value, not a formula.",
    emptyFormula: "Type a formula after the equals sign.",
  },
};
