export const session = {
  add: (name: string): string => `Add ${name}`,
  edit: (name: string): string => `Edit ${name}`,
  overtaken: (step: string): string =>
    `“${step}” was left as it is: someone has changed the same things since.`,
  editedItemGone: "The feature that you were editing is no longer in the part.",
  exportNeedsKernel: "Nothing can be exported until the modelling kernel has loaded.",
  nothingToExport: "The part has no solid to export yet.",
};
