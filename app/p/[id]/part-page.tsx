"use client";

import dynamic from "next/dynamic";

/** The workbench exists only in the browser. Rendering it on the server would load a second Yjs beside the relay's. */
export const PartPage = dynamic(async () => (await import("@/components/workbench/workbench")).Workbench, {
  ssr: false,
});
