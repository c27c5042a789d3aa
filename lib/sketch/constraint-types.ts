export interface ConstraintType {
  /** The stem of a new constraint's name: `Radius` gives `Radius.3`. */
  readonly label: string;
  /** The parameter that a dimension carries: `Radius` gives `Sketch.1\Radius.3\Radius`. */
  readonly dimension?: { readonly name: string; readonly type: "Length" | "Angle" };
}

const dimension = (name: string, type: "Length" | "Angle" = "Length"): ConstraintType => ({
  label: name,
  dimension: { name, type },
});

export const CONSTRAINT_TYPES: ReadonlyMap<string, ConstraintType> = new Map([
  ["coincident", { label: "Coincidence" }],
  ["horizontal", { label: "Horizontal" }],
  ["vertical", { label: "Vertical" }],
  ["length", dimension("Length")],
  ["distance", dimension("Offset")],
  ["radius", dimension("Radius")],
  ["diameter", dimension("Diameter")],
  ["angle", dimension("Angle", "Angle")],
]);
