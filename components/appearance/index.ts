export { ColourDialog } from "./colour-dialog";
export { APPEARANCE_COMMANDS, switchVisible } from "./commands";
