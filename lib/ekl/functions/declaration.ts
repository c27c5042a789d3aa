import type { Frame, Value } from "@/lib/ekl/frame";
import type { Type } from "@/lib/ekl/types";

/**
 * An input's or a result's type. Besides the name of a type it may be:
 * - `Number`: any magnitude, the same for all such inputs and for the result;
 * - `Radians`: an angle, or a plain number;
 * - `Any`: any value.
 */
export type TypePattern = string;

export interface Call {
  readonly frame: Frame;
  /** The types of the inputs as they were written. */
  readonly types: readonly Type[];
}

export interface Signature {
  /** In order. A method's first input is what it is called on. */
  readonly inputs: Readonly<Record<string, TypePattern>>;
  /** Any number of further inputs. */
  readonly rest?: TypePattern;
  readonly result: TypePattern;
  /** For a `Number` result whose magnitude is a power of the inputs'. */
  readonly resultPower?: number;
  /** The checker has matched the inputs to the patterns, so an implementation names their types as it needs. */
  readonly run: (inputs: never, call: Call) => Value;
}

export interface FunctionDeclaration {
  readonly name: string;
  readonly help: string;
  readonly method?: boolean;
  /** Told apart by their number of inputs. */
  readonly signatures: readonly Signature[];
}
