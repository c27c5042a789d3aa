export const datums = {
  synonyms: ["datum", "reference", "construction", "wireframe"],
  newSet: {
    title: "Geometrical set",
    help: "Adds a group for datums and sketches, inside the selected set or body.",
  },
  addSetStep: "Add a geometrical set",
  move: { title: "Move to a set or body", help: "Moves the selected datums, sketches and sets." },
  pickHolder: "Click the geometrical set or the body to move to. Esc cancels.",
  select: "Select a datum, a sketch or a geometrical set.",
};
