import { existsSync, readFileSync } from "node:fs";
import type { ReactNode } from "react";
import type { Example } from "@/components/home/example-card";
import { HomePage } from "@/components/home/home-page";

export const dynamic = "force-static";

/** Read once, when the app is built. */
function listExamples(): Example[] {
  if (!existsSync("examples/index.json")) return [];
  return (JSON.parse(readFileSync("examples/index.json", "utf8")) as Example[]).map((example) =>
    existsSync(`public/examples/${example.id}.png`)
      ? { ...example, picture: `/examples/${example.id}.png` }
      : example,
  );
}

export default function Page(): ReactNode {
  return <HomePage examples={listExamples()} />;
}
