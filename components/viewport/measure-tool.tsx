import { Ruler, X } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { useCommands, type Command } from "@/components/commands";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { describeReference } from "@/lib/part/describe";
import { add3, length3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import type { Measurement } from "@/lib/update/measurement";
import { project } from "./lens";
import { readingsBetween, readingsOf, type Reading } from "./readings";
import { ToolCard } from "./tool-card";
import { useLens } from "./viewer-context";

const words = text.viewport.measure;

/** Nothing while the kernel has yet to answer for what is selected. */
const useMeasurement = (): Measurement | undefined =>
  useSessionState(({ scene: { measurement }, selection }) =>
    measurement?.each.length === Math.min(2, selection.length) ? measurement : undefined,
  );

function Readings({ readings }: { readings: readonly Reading[] }) {
  return (
    <dl>
      {readings.map(([label, value]) => (
        <div key={label} className="flex justify-between gap-2">
          <dt className="text-muted">{label}</dt>
          <dd aria-label={label} className="tabular-nums select-text">
            {value}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function MeasureCard(): ReactNode {
  const session = useSession();
  const system = useSessionState((state) => state.units);
  const measured = useSessionState((state) => state.selection).slice(-2);
  const measurement = useMeasurement();
  const between = measurement ? readingsBetween(measurement, system) : [];
  useCommands(
    useMemo((): Command[] => {
      const run = () => session.setView({ measuring: false });
      return [{ id: "view.measured", ...words.close, icon: X, category: "view", shortcut: "Escape", run }];
    }, [session]),
  );
  return (
    <ToolCard
      title={words.title}
      icon={Ruler}
      closeLabel={words.close.title}
      onClose={() => session.setView({ measuring: false })}
    >
      <div aria-live="polite" className="flex flex-col gap-2">
        {measured.map((reference, index) => {
          const sizes = measurement?.each[index];
          const description = describeReference(session.part, reference);
          return (
            <div key={index}>
              <p title={description} className="truncate text-xs font-medium first-letter:uppercase">
                {description}
              </p>
              {sizes && <Readings readings={readingsOf(sizes, system)} />}
              {sizes === null && <p className="text-muted">{words.nothing}</p>}
            </div>
          );
        })}
        {between.length > 0 && (
          <div className="border-t pt-2 font-medium">
            <Readings readings={between} />
          </div>
        )}
        {measured.length < 2 && (
          <p className="text-xs text-muted">{measured.length === 0 ? words.first : words.second}</p>
        )}
      </div>
    </ToolCard>
  );
}

/** Draws the shortest distance between two things, or else labels the one. */
export function MeasureMarks(): ReactNode {
  const lens = useLens();
  const system = useSessionState((state) => state.units);
  const clicked = useSessionState((state) => state.selectionPoint);
  const measurement = useMeasurement();
  const last = measurement?.each.at(-1);
  if (!measurement || !last) return null;
  const { gap, each } = measurement;
  const touch = gap && length3(subtract3(...gap)) < 1e-7;
  const between = readingsBetween(measurement, system);
  const all =
    each.length === 1 ? readingsOf(last, system) : touch && between.length > 1 ? between.slice(1) : between;
  const shown = each.length === 1 && last.isPoint ? all : all.slice(0, 1);
  const ends: readonly [Vec3, Vec3] = gap ?? [clicked ?? last.at, clicked ?? last.at];
  const points = ends.map((end) => project(lens, end));
  const [left, top] = project(lens, scale3(add3(...ends), 0.5));
  return (
    <div aria-hidden className="pointer-events-none absolute inset-0">
      <svg className="absolute size-full fill-ink stroke-ink">
        <polyline points={points.join(" ")} strokeWidth={1.5} strokeDasharray="5 3" />
        {points.map(([x, y], index) => (
          <circle key={index} cx={x} cy={y} r={3.5} className="stroke-panel" />
        ))}
      </svg>
      {shown.length > 0 && (
        <p
          style={{ left: left + 10, top: top - 12 }}
          className="absolute rounded-md border bg-raised px-1.5 py-0.5 whitespace-pre tabular-nums shadow-float"
        >
          {shown.map((reading) => reading.join(" ")).join("\n")}
        </p>
      )}
    </div>
  );
}
