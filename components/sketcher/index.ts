export { SKETCH_COMMANDS } from "./commands";
export { DxfDrop } from "./dxf-drop";
export { SKETCH_EDITING_COMMANDS } from "./editing-commands";
export { Sketcher } from "./sketcher";
