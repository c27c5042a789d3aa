export const featurePanel = {
  accept: { title: "OK", help: "Keeps the changes to the open feature." },
  cancel: { title: "Cancel", help: "Drops the changes to the open feature." },
  /** What other systems call a feature type. */
  synonyms: {
    pad: ["extrude", "boss"],
    pocket: ["extrude", "cut", "remove"],
    shaft: ["revolve", "turn"],
    hole: ["drill", "bore"],
    edgeFillet: ["round", "blend", "radius"],
  } as Readonly<Record<string, readonly string[]>>,
  pickHint: {
    sketch: "Click a sketch in the tree or the view.",
    plane: "Click a plane or a flat face.",
    edges: "Click edges or faces to add or remove them.",
  },
  keysHint: "Enter accepts, Esc cancels.",
  finishFirst: (name: string): string => `Accept or cancel ${name} first.`,
  pickFor: (input: string): string => `Pick for ${input}`,
  picking: "Picking",
  lost: "Lost",
  lostCount: (found: number, lost: number): string => `${found} found, ${lost} lost`,
  remove: (reference: string): string => `Remove ${reference}`,
  candidates: "Use instead:",
  alsoEditing: (names: readonly string[]): string =>
    `${names.join(", ")} ${names.length === 1 ? "is" : "are"} editing this too.`,
  failed: (name: string): string => `${name} cannot be built`,
  notAccepted: "Change it so that it builds, or cancel.",
  inactive: "This feature is deactivated, so changes to it do not show.",
};
