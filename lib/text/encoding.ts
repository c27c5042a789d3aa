const DECLARATION = /^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])([^"']*)/;

/** The encoding that a file shows by a byte-order mark, by the zeros of UTF-16 or by an XML declaration. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
    return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
    return "utf-16be";
  const declared = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[2];
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says. .NET writes such files.
  return declared && /^utf-?16/i.test(declared) ? "utf-8" : declared;
}

/** Gives nothing if the encoding is unknown, or the bytes are not in it. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Some versions of Node read windows-1252 as Latin-1 unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Text as UTF-8, with its XML declaration saying so if it has one. */
export const encodeText = (text: string): Uint8Array =>
  new TextEncoder().encode(text.replace(DECLARATION, "$1UTF-8"));
