import { decodeAs, markedEncoding } from "@/lib/text/encoding";

/**
 * Most Western text is valid GBK too, and a macro has too little prose for statistics. But accents come one or
 * two at a time inside words, whereas Chinese comes in runs of pairs.
 */
function looksChinese(western: string): boolean {
  let balance = 0;
  for (const { 0: run, index } of western.matchAll(/[\u0080-\uffff]+/g)) {
    const inWord = /[a-z]/i.test((western[index - 1] ?? "") + (western[index + run.length] ?? ""));
    balance += run.length >= 4 || (run.length === 2 && !inWord) ? run.length : -run.length;
  }
  return balance > 0;
}

/** Reads a macro file in UTF-8, UTF-16, Windows-1252 or GBK. Every line end becomes `\n`. */
export function decodeMacro(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  let text = marked?.startsWith("utf-") ? new TextDecoder(marked).decode(bytes) : decodeAs(bytes, "utf-8");
  if (text === undefined) {
    const western = decodeAs(bytes, "windows-1252") ?? "";
    text = (looksChinese(western) && decodeAs(bytes, "gbk")) || western;
  }
  return text.replace(/\r\n?/g, "\n");
}
