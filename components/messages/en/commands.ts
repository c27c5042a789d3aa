export const commands = {
  /** The toolbar and the palette follow this order. */
  categories: {
    sketch: "Sketch",
    draw: "Draw",
    constrain: "Constrain",
    feature: "Features",
    knowledge: "Knowledge",
    finish: "Finish",
    item: "Selection",
    parameter: "Selected parameters",
    edit: "Edit",
    view: "View",
    file: "File",
    export: "Export",
    settings: "Settings",
  },
  /** The names of the toolbar's drop-downs. */
  groups: {
    lines: "Lines and points",
    shapes: "Rectangles, polygons and slots",
    circles: "Circles and ellipses",
    arcs: "Arcs",
    constraints: "More constraints",
  },
  toolbar: "Tools",
  palette: { title: "Find a command", help: "Searches everything that you can do here." },
  placeholder: "Find a command…",
  noMatch: "No command matches.",
  on: "On",
};
