import { presenceMessage, type Presence } from "./messages";
import type { Peer } from "./peer";

/** The connections to one part, and what each shows of itself. None of it is stored. */
export class Audience {
  readonly peers = new Set<Peer>();

  broadcast(message: Uint8Array, except?: Peer): void {
    for (const peer of this.peers) if (peer !== except) peer.send(message);
  }

  sendPresence(to: Peer): void {
    const entries = [...this.peers].flatMap(({ presence }) => (presence ? [presence] : []));
    to.send(presenceMessage(entries));
  }

  /** The stock client repeats what it hears of others, so only news of the sender itself is passed on. */
  announce(sender: Peer, entry: Presence): void {
    if (!this.peers.has(sender) || (sender.presence && sender.presence.client !== entry.client)) return;
    const holder = sender.presence
      ? sender
      : [...this.peers].find(({ presence }) => presence?.client === entry.client);
    if (holder?.presence && holder.presence.clock >= entry.clock) return;
    // Someone who reconnects takes over from a connection that is not yet known to be dead.
    if (holder) holder.presence = undefined;
    sender.presence = entry;
    // The stock client takes the echo of its own presence as the sign that the link is alive.
    this.broadcast(presenceMessage([entry]), sender.wantsAcknowledgements ? sender : undefined);
  }

  remove(peer: Peer): void {
    this.peers.delete(peer);
    if (peer.presence) this.broadcast(presenceMessage([{ ...peer.presence, state: "null" }]));
  }
}
