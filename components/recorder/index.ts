export { RECORDER_COMMANDS } from "./commands";
export { RecordingIndicator } from "./recording-indicator";
