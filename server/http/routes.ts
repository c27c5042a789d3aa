import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { isOwnOrigin } from "@/server/access";
import { log } from "@/server/log";
import type { Store } from "@/server/store/store";
import { createPart } from "./create-part";
import { HttpError, sendJson } from "./exchange";
import type { PageHandler } from "./pages";
import { sendWasm, WASM_PATH } from "./wasm";

interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly path: string;
  readonly store: Store;
}

interface Route {
  readonly method: "GET" | "POST";
  readonly path: RegExp;
  answer(exchange: Exchange): Promise<void> | void;
}

const ROUTES: readonly Route[] = [
  { method: "GET", path: /^\/healthz$/, answer: ({ response }) => sendJson(response, 200, { status: "ok" }) },
  {
    method: "GET",
    path: WASM_PATH,
    answer: ({ request, response, path }) => sendWasm(request, response, path),
  },
  {
    method: "POST",
    path: /^\/api\/parts$/,
    answer: async ({ request, response, store }) => sendJson(response, 201, await createPart(request, store)),
  },
];

async function dispatch(exchange: Exchange, pages: PageHandler | undefined): Promise<void> {
  const { request, response, path } = exchange;
  const method = request.method === "HEAD" ? "GET" : request.method;
  if (method !== "GET" && !isOwnOrigin(request))
    throw new HttpError(403, "The request came from another site.");
  const atPath = ROUTES.filter((route) => route.path.test(path));
  const route = atPath.find((candidate) => candidate.method === method);
  if (route) return route.answer(exchange);
  if (atPath.length > 0) {
    response.setHeader("allow", atPath.map((candidate) => candidate.method).join(", "));
    throw new HttpError(405, `This address does not take ${request.method}.`);
  }
  if (!pages || path.startsWith("/api/")) throw new HttpError(404, "There is nothing at this address.");
  return pages(request, response);
}

function sendFailure(response: ServerResponse, err: unknown): void {
  if (response.headersSent || response.destroyed) return void response.destroy();
  if (err instanceof HttpError) return sendJson(response, err.status, { error: err.message });
  log.error({ err }, "A request failed.");
  sendJson(response, 500, { error: "The server could not do this. Its log has the cause." });
}

/** Answers the server's own routes, and leaves the rest to the pages. */
export function routeRequests(store: Store, pages: PageHandler | undefined): RequestListener {
  return (request, response) => {
    // A page's address opens its part, so it must not leak to other sites.
    response.setHeader("referrer-policy", "same-origin");
    response.setHeader("x-content-type-options", "nosniff");
    const [path = "/"] = (request.url ?? "/").split("?");
    dispatch({ request, response, path, store }, pages).catch((error) => sendFailure(response, error));
  };
}
