type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** Whether a key press is a shortcut such as `Mod+Shift+Z`. */
export function isShortcut(press: KeyPress, shortcut: string): boolean {
  const modifiers = shortcut.toLowerCase().split("+");
  const wanted = modifiers.pop();
  // Shift changes what a digit key types, and so do Alt and other alphabets for a letter: those go by position.
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(press.code) ?? [];
  const key = digit ?? (/^[ -~]+$/.test(press.key) ? press.key : (letter ?? press.key));
  return (
    (key === " " ? "space" : key.toLowerCase()) === wanted &&
    modifiers.includes("mod") === (press.ctrlKey || press.metaKey) &&
    modifiers.includes("alt") === press.altKey &&
    modifiers.includes("shift") === press.shiftKey
  );
}
