import * as encoding from "lib0/encoding";

/** The first number of a message. All but the last are y-websocket's. */
export const MESSAGE = {
  sync: 0,
  presence: 1,
  queryPresence: 3,
  /**
   * From the relay: how many of this connection's `missing` and `update` messages are committed. They are counted
   * because a deletion does not move a state vector. From a client: a request for that count, now and whenever it grows.
   */
  acknowledgement: 100,
} as const;

/** The second number of a sync message. */
export const SYNC = { stateVector: 0, missing: 1, update: 2 } as const;

/** Close codes after which there is no point in trying again. The stock client also stops at 4400 to 4499. */
export const REFUSAL = { malformed: 4400, unknownPart: 4404, tooLarge: 4413 } as const;

export const isRefusal = (code: number): boolean => code >= 4400 && code < 4500;

export const MEGABYTE = 1024 * 1024;
export const MAX_MESSAGE_BYTES = 32 * MEGABYTE;

export function encodeMessage(...pieces: readonly (number | Uint8Array)[]): Uint8Array<ArrayBuffer> {
  const encoder = encoding.createEncoder();
  for (const piece of pieces) {
    if (typeof piece === "number") encoding.writeVarUint(encoder, piece);
    else encoding.writeVarUint8Array(encoder, piece);
  }
  return encoding.toUint8Array(encoder);
}
