export { DragArrow } from "./drag-arrow";
export { PartOverlay } from "./part-overlay";
export type { Hit } from "./picking";
export type { Viewer } from "./viewer";
export { useLeftButton, useLens, useViewer } from "./viewer-context";
export { Viewport } from "./viewport";
