"use client";

import { useEffect, type ReactNode } from "react";
import { useSession } from "@/components/session";
import { AxisTriad } from "./axis-triad";
import { bindSession } from "./bind-session";
import { MarkOverlay } from "./mark-overlay";
import { PlaneLabels } from "./plane-labels";
import { ViewControls } from "./view-controls";
import { ViewMenu } from "./view-menu";
import { ViewStatus } from "./view-status";
import { ViewTools } from "./view-tools";
import { useViewer } from "./viewer-context";

/** Makes the surrounding `Viewport` show the session's part, and gives it its controls. */
export function PartOverlay(): ReactNode {
  const viewer = useViewer();
  const session = useSession();
  useEffect(() => bindSession(viewer, session), [viewer, session]);
  return (
    <>
      <PlaneLabels />
      <MarkOverlay />
      <ViewStatus />
      <AxisTriad />
      <ViewTools />
      <ViewControls />
      <ViewMenu />
    </>
  );
}
