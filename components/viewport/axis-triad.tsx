import type { ReactNode } from "react";
import { dot3, scale3, type Vec3 } from "@/lib/sketch/space";
import { project, type Lens } from "./lens";
import { useLens } from "./viewer-context";

const SIZE = 84;
const AXES: readonly { name: string; direction: Vec3 }[] = [
  { name: "x", direction: [1, 0, 0] },
  { name: "y", direction: [0, 1, 0] },
  { name: "z", direction: [0, 0, 1] },
];

export function AxisTriad(): ReactNode {
  const { frame } = useLens();
  const lens: Lens = { frame: { ...frame, origin: [0, 0, 0] }, zoom: 26, width: SIZE, height: SIZE };
  const nearness = ({ direction }: (typeof AXES)[number]): number => dot3(direction, frame.normal);
  return (
    <svg aria-hidden width={SIZE} height={SIZE} className="pointer-events-none absolute bottom-1 left-1 z-10">
      {AXES.filter((axis) => Math.abs(nearness(axis)) < 0.98)
        .sort((a, b) => nearness(a) - nearness(b))
        .map(({ name, direction }) => {
          const [x, y] = project(lens, direction);
          const [labelX, labelY] = project(lens, scale3(direction, 1.35));
          return (
            <g key={name} style={{ color: `var(--view-axis-${name})` }}>
              <path
                d={`M${SIZE / 2} ${SIZE / 2}L${x} ${y}`}
                stroke="currentColor"
                strokeWidth={1.5}
                strokeLinecap="round"
              />
              <text
                x={labelX}
                y={labelY}
                textAnchor="middle"
                dominantBaseline="central"
                className="fill-current text-xs font-semibold"
              >
                {name.toUpperCase()}
              </text>
            </g>
          );
        })}
    </svg>
  );
}
