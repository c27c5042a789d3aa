export const sketcher = {
  label: "Sketch",
  sketch: { title: "Sketch", help: "Draws a profile on a plane or a flat face." },
  pickSupport: "Pick a plane or a flat face to sketch on. Esc cancels.",
  finish: { title: "Finish sketch", short: "Finish", help: "Closes the sketch and leaves it selected." },
  face: { title: "Face the sketch", help: "Turns the view square to the sketch's plane." },
  construction: {
    title: "Construction",
    help: "Construction curves guide a sketch and are no part of its profile. Switches the selection, or the curves to come.",
  },
  /** `hints` has one sentence for each stage of the tool. */
  tools: {
    line: {
      title: "Line",
      help: "Draws a chain of lines.",
      hints: [
        "Click where the line starts.",
        "Click the next corner. Esc or a double click ends the chain. Hold Shift to draw without snapping.",
      ],
    },
    rectangle: {
      title: "Rectangle",
      help: "Draws a rectangle from two corners.",
      hints: ["Click the first corner.", "Click the opposite corner."],
    },
    circle: {
      title: "Circle",
      help: "Draws a circle from its centre.",
      hints: ["Click the centre.", "Click to set the size."],
    },
    axis: {
      title: "Axis line",
      help: "Draws the line that a shaft turns about.",
      hints: ["Click where the axis starts.", "Click where the axis ends."],
    },
    dimension: {
      title: "Dimension",
      help: "Sets a length, diameter, distance or angle.",
      hints: [
        "Click a line, a circle or a point.",
        "Click a second element to measure to.",
        "Click to place the dimension, or click a second element to measure to.",
      ],
    },
  },
  constraints: {
    coincident: { title: "Coincident", help: "Pick two points, two lines, or a point and a curve." },
    horizontal: { title: "Horizontal", help: "Pick a line or two points." },
    vertical: { title: "Vertical", help: "Pick a line or two points." },
    parallel: { title: "Parallel", help: "Pick two lines." },
    perpendicular: { title: "Perpendicular", help: "Pick two lines." },
    equal: { title: "Equal", help: "Pick two lines or two circles." },
    concentric: { title: "Concentric", help: "Pick two circles, or a point and a circle." },
    fix: { title: "Fix", help: "Pick a point or a curve to hold where it is." },
  },
  hints: {
    empty: "Draw a closed profile: L for lines, R for a rectangle, C for a circle.",
    idle: "Click to select, drag to move, D to dimension. Double-click a dimension to change it.",
    selected: "Add a constraint or a dimension, or press Delete. Esc clears the selection.",
    typing: "Type a value, or = and a formula, then press Enter.",
  },
  steps: {
    draw: (sketch: string): string => `Draw in ${sketch}`,
    move: (sketch: string): string => `Move in ${sketch}`,
    dimension: (sketch: string): string => `Dimension ${sketch}`,
    constrain: (sketch: string): string => `Constrain ${sketch}`,
    construction: (sketch: string): string => `Switch construction in ${sketch}`,
    delete: (sketch: string): string => `Delete from ${sketch}`,
  },
  empty: "Empty",
  freedoms: (count: number): string => (count === 1 ? "1 freedom" : `${count} freedoms`),
  fullyConstrained: "Fully constrained",
  unsolved: "Not solved",
  openProfile: "No closed profile",
  deleteCulprit: (name: string): string => `Delete ${name}`,
  noSolver: "The sketch solver could not be loaded. Check your connection, then open the sketch again.",
};
