export { CheckSummary } from "./check-summary";
export { ChecksPanel } from "./checks-panel";
export { KNOWLEDGE_COMMANDS } from "./commands";
export { KnowledgeDialogs } from "./knowledge-dialogs";
export { RelationEditor } from "./relation-editor";
