import type { ReactNode } from "react";
import { classes } from "@/components/ui";
import type { Forecast } from "@/lib/sketch/editing/forecast";
import type { Curve } from "@/lib/sketch/geometry/curves";
import type { UnitSystem } from "@/lib/units";
import { placedAt, sizeText } from "./annotations";
import { pathOf, pathThrough, type Screen } from "./screen";
import { Dot } from "./sketch-curves";

interface EditForecastProps {
  screen: Screen;
  system: UnitSystem;
  forecast: Forecast;
}

/** What an editing tool would add or take away, or why it would refuse. */
export function EditForecast({ screen, system, forecast }: EditForecastProps): ReactNode {
  const { at, drawn = [], struck = [], marks = [], trail = [], size, refusal } = forecast;
  const pathOfAll = (curves: readonly Curve[]) => curves.map((curve) => pathOf(screen, curve)).join("");
  const note = refusal ?? (size !== undefined && sizeText(size, "Length", system));
  return (
    <div data-forecast className="pointer-events-none absolute inset-0">
      <svg aria-hidden className="absolute inset-0 size-full" fill="none" strokeLinecap="round">
        <path d={pathOfAll(drawn)} stroke="var(--view-sketch)" strokeWidth={1.75} />
        <path d={pathOfAll(struck)} stroke="var(--view-error)" strokeWidth={3.5} />
        <path d={pathThrough(screen, trail)} className="stroke-muted" strokeDasharray="2 4" />
        {marks.map((mark, index) => (
          <Dot key={index} screen={screen} at={mark} r={4} fill="var(--view-sketch)" />
        ))}
      </svg>
      {note && (
        <div
          style={placedAt(screen, at)}
          className={classes(
            "absolute m-3.5 w-max max-w-56 rounded-sm bg-panel px-1 py-0.5 text-xs tabular-nums shadow-sm",
            refusal ? "text-danger" : "text-muted",
          )}
        >
          {note}
        </div>
      )}
    </div>
  );
}
