"use client";

import { type ReactNode, useEffect } from "react";
import { useArguments } from "./arguments";
import { ArgumentsDialog } from "./arguments-dialog";
import { useActionCommands } from "./commands";
import { RunConsole } from "./run-console";

/** What running code shows, over the 3D view. */
export function ActionOverlay(): ReactNode {
  useActionCommands();
  useEffect(() => () => useArguments.getState().request?.answer(undefined), []);
  return (
    <>
      <ArgumentsDialog />
      <RunConsole />
    </>
  );
}
