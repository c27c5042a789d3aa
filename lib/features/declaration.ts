import type { SketchElement } from "@/lib/sketch/model";
import type { Frame } from "@/lib/sketch/space";
import type { Scalar, ValueType } from "@/lib/units/value";
import type { DimensionPlaces } from "./dimensions";
import type { ShapeReference } from "./reference";

export type OptionValues = Readonly<Record<string, string | boolean>>;

interface Field {
  readonly label: string;
  /** Whether the field counts, given the feature's options. It always does if this is absent. */
  readonly when?: (options: OptionValues) => boolean;
}

export interface InputDeclaration extends Field {
  /** `plane` is an origin plane or a planar face. `edges` is a list in which a face stands for all its edges. */
  readonly kind: "sketch" | "plane" | "edges";
  /** What to say while nothing is picked. */
  readonly missing: string;
}

export type OptionDeclaration = Field &
  (
    | { readonly kind: "flag"; readonly default: boolean }
    /** `choices` maps each stored value to its label. */
    | {
        readonly kind: "choice";
        readonly choices: Readonly<Record<string, string>>;
        readonly default: string;
      }
  );

export interface ParameterDeclaration extends Field {
  /** The parameter's path below the feature, such as `FirstLimit\Length`. */
  readonly path: string;
  /** Its name as an attribute in EKL, as in `x.Diameter`. */
  readonly attribute: string;
  readonly type: ValueType;
  /** In SI. */
  readonly default: Scalar;
}

export interface FeatureDeclaration {
  /** The stored name of the type. */
  readonly type: string;
  /** The type in EKL, and the stem of a new feature's name. */
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** What the feature yields: the body's next solid, or a sketch. */
  readonly yields: "solid" | "sketch";
  readonly inputs: Readonly<Record<string, InputDeclaration>>;
  readonly options: Readonly<Record<string, OptionDeclaration>>;
  readonly parameters: Readonly<Record<string, ParameterDeclaration>>;
  /** The roles of the faces that it makes, each with the words for it. */
  readonly faces: Readonly<Record<string, string>>;
  /** The parameters that a click on a plane input sets to the clicked place. */
  readonly placement?: { readonly input: string; readonly h: string; readonly v: string };
  /** Where its parameters are drawn in the view, given its `Resolved` values. */
  readonly dimensions?: (values: never) => DimensionPlaces;
}

/** The fields are inferred apart from the whole, so that `dimensions` can be given its argument's type. */
export const declareFeature = <
  const D extends Omit<FeatureDeclaration, "dimensions">,
  const Inputs extends FeatureDeclaration["inputs"],
  const Options extends FeatureDeclaration["options"],
  const Parameters extends FeatureDeclaration["parameters"],
>(
  declaration: D & {
    readonly inputs: Inputs;
    readonly options: Options;
    readonly parameters: Parameters;
    readonly dimensions?: (
      values: Resolved<{ inputs: Inputs; options: Options; parameters: Parameters }>,
    ) => DimensionPlaces<keyof NoInfer<Parameters>>;
  },
): D => declaration;

/** A solved sketch in space. */
export interface PlacedSketch {
  readonly id: string;
  readonly frame: Frame;
  readonly elements: readonly SketchElement[];
  /** The id of the line to revolve about, if the sketch has one: its own line, `H_AXIS` or `V_AXIS`. */
  readonly axis?: string;
}

interface ResolvedInputs {
  sketch: PlacedSketch;
  plane: Frame;
  edges: readonly ShapeReference[];
}

/** What a builder is given. Lengths are in millimetres and angles in radians. */
export type Resolved<D extends Pick<FeatureDeclaration, "inputs" | "options" | "parameters">> = {
  readonly [K in keyof D["inputs"]]: ResolvedInputs[D["inputs"][K]["kind"]];
} & {
  readonly [K in keyof D["options"]]: D["options"][K] extends { choices: infer C } ? keyof C : boolean;
} & {
  readonly [K in keyof D["parameters"]]: number;
};
