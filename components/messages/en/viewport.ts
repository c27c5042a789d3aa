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
};
