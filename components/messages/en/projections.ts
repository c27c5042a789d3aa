export const projections = {
  project: {
    title: "Project",
    help: "Brings an edge, or a face's outline, into the sketch. It follows the solid.",
    hint: "Click an edge, or a face for its outline. Esc ends.",
    step: (sketch: string): string => `Project into ${sketch}`,
  },
  intersect: {
    title: "Intersect",
    help: "Draws where a face meets the sketch's plane. It follows the solid.",
    hint: "Click a face that the sketch's plane cuts. The right button orbits. Esc ends.",
    step: (sketch: string): string => `Intersect in ${sketch}`,
  },
  noSolid: "There is no solid before this sketch.",
  pickAgain: "Pick again",
  already: "That is already in the sketch.",
};
