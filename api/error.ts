/** Something that Keyway refuses. The part is as it was before the call. */
export class KeywayError extends Error {
  override readonly name = "KeywayError";

  constructor(
    /** The file, parameter or feature that it is about. */
    readonly where: string,
    readonly reason: string,
    /** `usage` is a wrong call or a file that cannot be reached. `content` is a fault in a part, a value or a macro. */
    readonly kind: "usage" | "content" = "content",
  ) {
    super(`${where}: ${reason}`);
  }
}
