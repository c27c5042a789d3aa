export { combineDimensions, DIMENSIONLESS, sameDimension, type Dimension } from "./dimension";
export { displayValue, formatItem, formatNumber, formatValue } from "./format";
export {
  defaultValue,
  dimensionOf,
  displayUnit,
  fitsType,
  fromModel,
  isMagnitude,
  magnitudeName,
  PARAMETER_TYPES,
  toModel,
  VALUE_TYPES,
  valueTypeNamed,
  withArticle,
  type DisplayUnit,
} from "./magnitudes";
export { parseDifference, parseValue, type ParsedValue } from "./parse";
export { parseItem, parseList } from "./parse-list";
export { toSi, UNIT_SYMBOLS, unitNamed, withoutNoise, type Unit } from "./unit";
export {
  isList,
  type ItemData,
  type ListData,
  type ParameterValue,
  type Scalar,
  type UnitSystem,
  type ValueType,
} from "./value";
