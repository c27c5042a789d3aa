export { PARAMETER_COMMANDS } from "./commands";
export { ParameterDialogs } from "./parameter-dialogs";
export { ParameterTable } from "./parameter-table";
export { ParametersPanel } from "./parameters-panel";
