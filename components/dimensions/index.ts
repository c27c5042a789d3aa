export { FeatureDimensions } from "./feature-dimensions";
