import type { Cosmetic } from "@/lib/features/declaration";
import { polar, TURN } from "@/lib/sketch/geometry/plane";
import { Sheet } from "./sheet";

const STEPS = 48;

/** A thread as a drawing shows it from its end: three quarters of a circle. */
export const threadSheet = ({ frame, radius }: Cosmetic["rings"][number]): Sheet =>
  new Sheet(
    "",
    frame,
    [Array.from({ length: STEPS + 1 }, (_, step) => polar([0, 0], radius, (0.75 * TURN * step) / STEPS))],
    [],
  );
