import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import type { PageHandler } from "./http/pages";
import { routeRequests } from "./http/routes";
import { RELAY_LIMITS, type RelayLimits } from "./relay/limits";
import { Relay } from "./relay/relay";
import { StartError } from "./start-error";
import type { Store } from "./store/store";

export interface ServerOptions {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  readonly store: Store;
  /** Without them, only the relay and the HTTP routes are served. */
  readonly pages?: PageHandler;
  readonly limits?: Partial<RelayLimits>;
}

export interface RunningServer {
  readonly url: string;
  readonly relay: Relay;
  /** Saves the edits in hand and closes every connection. The store stays open. */
  close(): Promise<void>;
}

const REQUEST_GRACE_MS = 2000;

async function listen(http: Server, host: string, port: number): Promise<void> {
  try {
    await once(http.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") throw new StartError(`Port ${port} is in use. Choose another with --port.`);
    if (code === "EACCES")
      throw new StartError(`This user may not use port ${port}. Choose another with --port.`);
    throw new StartError(`Cannot listen on ${host} (${message}). Give --host an address of this machine.`);
  }
}

export async function startServer({
  host,
  port,
  store,
  pages,
  limits,
}: ServerOptions): Promise<RunningServer> {
  const http = createServer(routeRequests(store, pages));
  await listen(http, host, port);
  const relay = new Relay(store, { ...RELAY_LIMITS, ...limits });
  http.on("upgrade", (request, socket, head) => void relay.upgrade(request, socket, head));
  const shownHost = host === "0.0.0.0" || host === "::" ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  return {
    url: `http://${shownHost}:${(http.address() as AddressInfo).port}`,
    relay,
    async close() {
      const closed = new Promise((resolve) => http.close(resolve));
      await relay.close();
      const deadline = setTimeout(() => http.closeAllConnections(), REQUEST_GRACE_MS);
      await closed;
      clearTimeout(deadline);
    },
  };
}
