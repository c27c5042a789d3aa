export { SKETCH_COMMANDS } from "./commands";
export { Sketcher } from "./sketcher";
