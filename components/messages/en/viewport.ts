const orbit = (title: string) => ({ title, help: "Turns the part by 15°. Dragging turns it freely." });
const pan = (title: string) => ({
  title,
  help: "Slides the part. So does dragging with Shift or the middle button.",
});

export const viewport = {
  label: "3D view",
  noGraphics: "The 3D view needs WebGL 2",
  noGraphicsAdvice:
    "Turn on graphics acceleration in the browser's settings, or use another browser. Parameters, checks and exports work without it.",
  graphicsLost: "The browser stopped drawing the 3D view",
  graphicsLostAdvice: "It usually comes back in a moment. Your part is not affected.",
  restart: "Restart the view",
  cube: "View cube",
  cubeHelp: "The arrow keys turn to the next face, edge or corner, and Home to the isometric view.",
  views: {
    isometric: "Isometric",
    front: "Front",
    back: "Back",
    left: "Left",
    right: "Right",
    top: "Top",
    bottom: "Bottom",
  },
  standardViews: "Standard views",
  loading: "Building the part…",
  kernelFailed: "Solids cannot be built, because the geometry engine has stopped. Your part is not affected.",
  stale: "This is the last solid that could be built. The tree marks what has failed.",
  nextStep: {
    empty: { title: "Start with a sketch", advice: "Click a plane, then choose Sketch in the toolbar." },
    sketched: { title: "Give it depth", advice: "Select a closed sketch, then choose Pad or Shaft." },
    unbuilt: {
      title: "There is no solid to show",
      advice: "The tree marks the features that have failed or are inactive.",
    },
  },
  commands: {
    fit: { title: "Fit in view", help: "Shows the whole part. So does a double click on the background." },
    standard: (name: string): { title: string; help: string } => ({
      title: `${name} view`,
      help: "Turns to this standard view and fits the part in it.",
    }),
    normal: { title: "Normal view", help: "Looks squarely at the selected face, plane or sketch." },
    nothingFlat: "Select a flat face, a plane or a sketch first.",
    zoomIn: { title: "Zoom in", help: "The wheel zooms toward the pointer." },
    zoomOut: { title: "Zoom out", help: "The wheel zooms away from the pointer." },
    orbit: {
      left: orbit("Turn left"),
      right: orbit("Turn right"),
      up: orbit("Turn up"),
      down: orbit("Turn down"),
    },
    pan: { left: pan("Pan left"), right: pan("Pan right"), up: pan("Pan up"), down: pan("Pan down") },
  },
};
