export { ActionOverlay } from "./action-overlay";
export { ACTION_COMMANDS } from "./commands";
export { RoutineSettings } from "./routine-settings";
export { runJob } from "./run-job";
export { startAction } from "./start-action";
