import type { ValueType } from "@/lib/units/value";
import { parameterId, PART, type Id } from "./fields";

/** The first step of their paths, which no set of a user's may take. */
export const PROPERTIES = "Properties";

const measured = (label: string, path: string, type: ValueType) => ({
  label,
  path: `${PROPERTIES}\\${path}`,
  attribute: path.replace("\\", ""),
  type,
  default: 0,
  readOnly: true,
});

const centre = (axis: string) => measured(`Centre of gravity ${axis}`, `CenterOfGravity\\${axis}`, "Length");
const inertia = (axes: string) => measured(`Inertia ${axes}`, `Inertia\\${axes}`, "InertiaMoment");

/** The part's read-only parameters, which describe its main body. Their paths leave `Mass` and `Volume` to the user. */
export const MASS_PROPERTIES = {
  density: measured("Density", "Density", "Density"),
  mass: measured("Mass", "Mass", "Mass"),
  volume: measured("Volume", "Volume", "Volume"),
  wetArea: measured("Wet area", "WetArea", "Area"),
  centreX: centre("X"),
  centreY: centre("Y"),
  centreZ: centre("Z"),
  inertiaXX: inertia("XX"),
  inertiaYY: inertia("YY"),
  inertiaZZ: inertia("ZZ"),
  inertiaXY: inertia("XY"),
  inertiaXZ: inertia("XZ"),
  inertiaYZ: inertia("YZ"),
};

export type MassProperty = keyof typeof MASS_PROPERTIES;

export const massPropertyId = (key: MassProperty): Id => parameterId(PART, key);

export const MASS_PROPERTY_IDS: ReadonlyMap<Id, MassProperty> = new Map(
  (Object.keys(MASS_PROPERTIES) as MassProperty[]).map((key) => [massPropertyId(key), key]),
);
