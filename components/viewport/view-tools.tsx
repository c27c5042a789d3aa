import type { ReactNode } from "react";
import { useSessionState } from "@/components/session";
import { MeasureCard, MeasureMarks } from "./measure-tool";
import { SectionCard } from "./section-card";
import { SectionHandle } from "./section-handle";

/** The section and the measure tool, while they are on. */
export function ViewTools(): ReactNode {
  const { section, measuring } = useSessionState((state) => state.view);
  const isSketching = useSessionState((state) => state.editing?.mode === "sketch");
  return (
    <>
      {section && !isSketching && <SectionHandle section={section} />}
      {measuring && <MeasureMarks />}
      <div className="pointer-events-none absolute top-2 left-2 z-10 flex flex-col gap-2">
        {section && <SectionCard section={section} />}
        {measuring && <MeasureCard />}
      </div>
    </>
  );
}
