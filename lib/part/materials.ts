export interface Material {
  /** In kg/m³: a typical figure at room temperature. */
  readonly density: number;
  /** The colour of the solid in the view. */
  readonly colour: string;
}

export const DEFAULT_MATERIAL = "Steel";

export const MATERIALS: ReadonlyMap<string, Material> = new Map([
  ["Steel", { density: 7860, colour: "#aab3bd" }],
  ["Stainless steel", { density: 8000, colour: "#bcc2c7" }],
  ["Cast iron", { density: 7200, colour: "#85898f" }],
  ["Aluminium", { density: 2710, colour: "#cfd4da" }],
  ["Titanium", { density: 4460, colour: "#a9a6a3" }],
  ["Brass", { density: 8500, colour: "#d2b362" }],
  ["Bronze", { density: 8860, colour: "#b88a54" }],
  ["Copper", { density: 8940, colour: "#c9825b" }],
  ["ABS", { density: 1050, colour: "#e2ddd0" }],
  ["Nylon", { density: 1140, colour: "#ece8da" }],
  ["PLA", { density: 1240, colour: "#8fb8d8" }],
]);
