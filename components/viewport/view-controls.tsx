import { useMemo, type ReactNode } from "react";
import { CommandButton, menuOf, useCommands } from "@/components/commands";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { IconButton, Menu } from "@/components/ui";
import { IsometricIcon, viewCommands } from "./commands";
import { ViewCube } from "./view-cube";
import { useViewer } from "./viewer-context";

/** The view cube, with buttons to fit the part and to choose a standard view. */
export function ViewControls(): ReactNode {
  const viewer = useViewer();
  const session = useSession();
  const { fit, all } = useMemo(() => viewCommands(viewer), [viewer]);
  useCommands(all);
  return (
    <div className="pointer-events-none absolute top-2 right-2 z-10 flex flex-col items-center gap-1">
      <ViewCube />
      <div className="pointer-events-auto flex rounded-lg border bg-raised p-0.5">
        <CommandButton command={fit} />
        <Menu align="end" items={() => menuOf("view", session)}>
          <IconButton icon={IsometricIcon} label={text.viewport.standardViews} />
        </Menu>
      </div>
    </div>
  );
}
