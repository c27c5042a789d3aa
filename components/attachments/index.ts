export { AttachmentDrop } from "./attachment-drop";
export { AttachmentEditor } from "./attachment-editor";
export { ATTACHMENT_COMMANDS } from "./commands";
