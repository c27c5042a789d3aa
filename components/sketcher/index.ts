export { SKETCH_COMMANDS } from "./commands";
export { SKETCH_EDITING_COMMANDS } from "./editing-commands";
export { importDropped, isDrawingFile } from "./import-dxf";
export { Sketcher } from "./sketcher";
