import { copyOf, type Cell, type Conversion } from "./cells";
import { standardError } from "./errors";
import { exceeded, LIMITS } from "./limits";
import { COSTS, Frame, type Evaluate, type Instruction, type Machine } from "./machine";
import type { ProcedureSyntax } from "./syntax";
import { MISSING, VbArray, type Variant } from "./values";

/** The parameters have the first cells of a frame, in order. */
export interface CompiledProcedure {
  code: Instruction[];
  parameters: { convert?: Conversion; fallback: Evaluate; own(value: Variant): Cell }[];
  result: Evaluate;
}

export class Procedure {
  readonly parameterNames: string[];
  private compiled: CompiledProcedure | undefined;

  /** `compile` waits for the first call, when every name outside the procedure is known. */
  constructor(
    readonly syntax: ProcedureSyntax,
    private readonly machine: Machine,
    private readonly compile: () => CompiledProcedure,
  ) {
    this.parameterNames = syntax.parameters.map(({ name }) => name.name);
  }

  call(args: Cell[], me?: Frame["me"]): Variant {
    const { machine } = this;
    const compiled = (this.compiled ??= this.compile());
    const frame = new Frame(me);
    machine.spend(COSTS.call);
    this.bind(args, compiled, frame);
    try {
      if (++machine.depth > LIMITS.callDepth) throw exceeded("nested calls", LIMITS.callDepth);
      machine.execute(compiled.code, frame);
    } finally {
      machine.depth--;
    }
    if (frame.failedAt !== undefined) machine.err.clear();
    return compiled.result(frame);
  }

  /** Calls with plain values, and writes back those that the procedure changed by reference. */
  apply(args: Variant[], me?: Frame["me"]): Variant {
    const cells = args.map((value) => ({ value }));
    const result = this.call(cells, me);
    cells.forEach(({ value }, index) => (args[index] = value));
    return result;
  }

  private bind(args: Cell[], compiled: CompiledProcedure, frame: Frame): void {
    const { parameters, result } = this.syntax;
    if (args.length > parameters.length && !parameters.at(-1)?.rest) {
      throw standardError(450, `${result.name.name} takes ${parameters.length}, not ${args.length}`);
    }
    parameters.forEach((parameter, index) => {
      const { convert, fallback, own } = compiled.parameters[index]!;
      const given = args[index];
      const value = given ? given.value : MISSING;
      if (parameter.rest) {
        frame.cells[index] = { value: new VbArray(args.slice(index).map((cell) => cell.value)) };
      } else if (value === MISSING && parameter.optional) frame.cells[index] = own(fallback(frame));
      else if (!given) throw standardError(450, `${result.name.name} needs ${parameter.name.name}`);
      else if (parameter.byValue) frame.cells[index] = own(copyOf(value, this.machine));
      else {
        if (convert) given.value = convert(value);
        frame.cells[index] = given;
      }
    });
  }
}

/** All that one name stands for: a Sub or Function (as `get`), or the accessors of a property. */
export interface Accessors {
  get?: Procedure;
  let?: Procedure;
  set?: Procedure;
}

export function setterOf(accessors: Accessors, withSet: boolean, name: string): Procedure {
  const setter = withSet ? (accessors.set ?? accessors.let) : (accessors.let ?? accessors.set);
  if (!setter) throw standardError(501, `${name} cannot be assigned`);
  return setter;
}
