import type { IncomingMessage, ServerResponse } from "node:http";

/** A request that is refused. The message is shown to the person who made it. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, {
    "content-type": "application/json; charset=utf-8",
    "cache-control": "no-store",
  });
  response.end(JSON.stringify(body));
}

export async function readBody(request: IncomingMessage, maxBytes: number, refusal: string): Promise<Buffer> {
  if (Number(request.headers["content-length"]) > maxBytes) throw new HttpError(413, refusal);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new HttpError(413, refusal);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
