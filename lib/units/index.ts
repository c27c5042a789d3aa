export { combineDimensions, DIMENSIONLESS, sameDimension, type Dimension } from "./dimension";
export { formatNumber, formatValue } from "./format";
export {
  defaultValue,
  dimensionOf,
  displayUnit,
  fitsType,
  fromModel,
  isMagnitude,
  magnitudeName,
  toModel,
  VALUE_TYPES,
  valueTypeNamed,
  withArticle,
  type DisplayUnit,
} from "./magnitudes";
export { parseValue, type ParsedValue } from "./parse";
export { toSi, UNIT_SYMBOLS, unitNamed, withoutNoise, type Unit } from "./unit";
export type { Scalar, UnitSystem, ValueType } from "./value";
