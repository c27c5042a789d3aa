export const attachments = {
  attach: {
    title: "Attach files",
    help: "Keeps files in the part, for its relations to read.",
    keywords: ["upload", "xml", "attachment"],
  },
  download: { title: "Download attachment", help: "Saves the selected attachment as a file." },
  replace: {
    title: "Replace attachment",
    help: "Gives the selected attachment the content of another file.",
  },
  selectOne: "Select an attachment first.",
  unreadable: (name: string): string => `${name} cannot be read. If it is a folder, drop the files in it.`,
  replaced: (name: string): string => `Replaced ${name}. Undo brings the old one back.`,
  attachStep: (names: readonly string[]): string =>
    `Attach ${names.length === 1 ? names[0] : `${names.length} files`}`,
  changeStep: (name: string): string => `Change ${name}`,
  editorFor: (name: string): string => `Attachment ${name}`,
  textOf: (name: string): string => `Text of ${name}`,
  size: (bytes: number): string => {
    if (bytes < 1024) return `${bytes} bytes`;
    return bytes < 1024 * 1024 ? `${Math.round(bytes / 1024)} kB` : `${(bytes / 1024 / 1024).toFixed(1)} MB`;
  },
  encoding: "Encoding",
  guessed:
    "The file does not state its encoding. If letters look wrong, choose another. Apply saves it as UTF-8.",
  notIn: (encoding: string): string => `The file is not text in ${encoding}.`,
  binary: "This is not a text file",
  tooLong: "This text is too long to edit here",
  editElsewhere: "Download it to change it, then replace it.",
  outdated: "This file has changed since you started to type. Apply replaces it; Revert shows it.",
  close: "Close the attachment",
};
