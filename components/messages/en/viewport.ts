export const viewport = {
  label: "3D view",
  noGraphics: "The 3D view needs WebGL 2",
  noGraphicsAdvice:
    "Turn on graphics acceleration in the browser's settings, or use another browser. Parameters, checks and exports work without it.",
  graphicsLost: "The browser stopped drawing the 3D view",
  graphicsLostAdvice: "It usually comes back in a moment. Your part is not affected.",
  restart: "Restart the view",
};
