export { MACRO_COMMANDS } from "./commands";
export { addMacroFiles } from "./files";
export { MacroDrawer } from "./macro-drawer";
export { MacroServices } from "./macro-services";
