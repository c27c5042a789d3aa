export { ActionOverlay } from "./action-overlay";
export { ACTION_COMMANDS, useRunCommands } from "./commands";
export { RoutineSettings } from "./routine-settings";
export { runJob, spawnEventWorker, type EventLink } from "./run-job";
export { useRun, whyNotRunnable } from "./run-state";
export { useWantedPlace } from "./wanted-place";
export { startAction } from "./start-action";
