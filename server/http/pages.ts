import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type next from "next";
import { projectPath } from "@/server/project-path";
import { StartError } from "@/server/start-error";

export type PageHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** The production build of the Next.js app. */
export async function loadPages(): Promise<PageHandler> {
  if (!existsSync(projectPath(".next", "BUILD_ID"))) {
    throw new StartError(`The app is not built. Run "npm run build" in ${projectPath()}.`);
  }
  // Next.js and React read these as they load.
  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  const createApp = createRequire(import.meta.url)("next") as typeof next;
  // Next.js listens for upgrades on the server that it is given. Those are the relay's, so it gets an idle one.
  const app = createApp({ dev: false, dir: projectPath(), httpServer: createServer() });
  await app.prepare();
  return app.getRequestHandler();
}
