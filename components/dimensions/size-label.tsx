import type { CSSProperties, ReactNode } from "react";
import { useSessionState } from "@/components/session";
import { sizeText } from "@/components/sketcher/annotations";
import { classes, FormulaIcon } from "@/components/ui";
import { displayValue, fromModel } from "@/lib/units";
import type { Size } from "./sizes";

export const SIZE_COLOURS: Readonly<Record<Size["state"], string>> = {
  free: "text-ink",
  driven: "text-driven",
  measured: "text-faint",
  failed: "text-danger",
};

interface SizeLabelProps {
  size: Size;
  /** What goes before the number on a drawing. Without one, the size is a row of a tag, with its name and unit. */
  symbol?: string;
  className: string;
  style?: CSSProperties;
  onOpen: (label: HTMLElement) => void;
}

export function SizeLabel({ size, symbol, className, style, onOpen }: SizeLabelProps): ReactNode {
  const system = useSessionState((state) => state.units);
  const { name, type, value, state } = size;
  const shown =
    symbol === undefined
      ? displayValue(fromModel(value, type), type, system)
      : symbol + sizeText(value, type, system);
  return (
    <button
      title={name}
      aria-label={`${name}: ${shown}`}
      data-state={state}
      style={style}
      onClick={({ currentTarget }) => onOpen(currentTarget)}
      className={classes(
        "pointer-events-auto bg-panel hover:ring-1 hover:ring-(--view-hover)",
        SIZE_COLOURS[state],
        className,
      )}
    >
      {symbol === undefined && <span className="mr-auto pr-2 text-muted">{name}</span>}
      {state === "driven" && <FormulaIcon size={12} />}
      {state === "measured" ? `(${shown})` : shown}
    </button>
  );
}
