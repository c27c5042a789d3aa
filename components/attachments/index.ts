export { AttachmentEditor } from "./attachment-editor";
export { ATTACHMENT_COMMANDS } from "./commands";
export { attachFiles } from "./files";
