import type { WebSocket } from "ws";
import { encodeMessage, MESSAGE } from "@/lib/sync/protocol";
import type { Presence } from "./messages";

/** One connection to a room. */
export class Peer {
  /** The one client that this connection speaks for, as last heard. */
  presence: Presence | undefined;
  /** The stock client never asks for acknowledgements, and would complain of them. */
  wantsAcknowledgements = false;
  /** Set once nothing more is to be taken from this connection. */
  isRefused = false;
  /** Its updates that came before those that they build on, and count as committed with its next whole one. */
  earlyUpdates = 0;
  private committed = 0;
  private isAcknowledging = false;

  constructor(
    private readonly socket: WebSocket,
    private readonly backlogBytes: number,
  ) {}

  send(message: Uint8Array): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    if (this.socket.bufferedAmount > this.backlogBytes) this.socket.terminate();
    else this.socket.send(message);
  }

  close(code: number, reason: string): void {
    this.isRefused = true;
    this.socket.close(code, reason);
  }

  /** Counts one more update as committed. A group of commits is acknowledged by one message. */
  readonly countCommit = (): void => {
    this.committed++;
    if (!this.wantsAcknowledgements || this.isAcknowledging) return;
    this.isAcknowledging = true;
    queueMicrotask(() => {
      this.isAcknowledging = false;
      this.acknowledge();
    });
  };

  acknowledge(): void {
    this.send(encodeMessage(MESSAGE.acknowledgement, this.committed));
  }
}
