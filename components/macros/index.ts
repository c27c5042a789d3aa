export { MACRO_COMMANDS } from "./commands";
export { MacroDrawer } from "./macro-drawer";
export { MacroServices } from "./macro-services";
