import type { Cell } from "./cells";
import type { Frame, Machine } from "./machine";
import type { Accessors } from "./procedure";
import type { ScriptClass } from "./script-object";
import type { Declaration } from "./syntax";
import type { Variant, VbObject } from "./values";

export interface CallContext {
  machine: Machine;
  scope: Scope;
  frame: Frame;
}

export interface StandardFunction {
  name: string;
  /** Optional ones are in brackets, and `...` stands for any number. */
  signature: string;
  parameters: string[];
  required: number;
  most: number;
  /** An argument that is left out is Empty. */
  call(args: Variant[], context: CallContext): Variant;
}

export interface Variable {
  kind: "variable";
  cell(frame: Frame): Cell;
  isConstant?: boolean;
  declaration?: Declaration;
  /** On a function's result, whose name with arguments is a call. */
  shadows?: Binding;
}

export type Binding =
  Variable | { kind: "procedure"; accessors: Accessors } | { kind: "standard"; function: StandardFunction };

/** What the scopes of one file share. */
export interface Module {
  machine: Machine;
  /** VBA converts values to their declared types. CATScript does not. */
  typed: boolean;
  options: Map<string, string>;
  classes: Map<string, ScriptClass>;
  /** Names that only qualify another, such as `VBA` and an Enum's. */
  qualifiers: Set<string>;
  createObject(className: string): VbObject;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** Expression nodes compiled since the last instruction, which set its cost. */
  weight = 0;
  /** The slots in `Frame.held` of the enclosing `With` blocks. */
  readonly withs: number[] = [];
  private cellCount = 0;
  private heldCount = 0;

  constructor(
    readonly module: Module,
    readonly level: "library" | "module" | "class" | "procedure",
    readonly parent?: Scope,
  ) {}

  get root(): Scope {
    return this.level === "module" || !this.parent ? this : this.parent.root;
  }

  find(key: string): Binding | undefined {
    return this.bindings.get(key) ?? this.parent?.find(key);
  }

  hold(): number {
    return this.heldCount++;
  }

  /** A cell is made when it is first used, which is how declarations take effect before their line. */
  define(key: string, create: (frame: Frame) => Cell, isStatic = false): Variable {
    const slot = this.cellCount++;
    let shared: Cell | undefined;
    const variable: Variable =
      this.level === "procedure" && !isStatic
        ? { kind: "variable", cell: (frame) => (frame.cells[slot] ??= create(frame)) }
        : { kind: "variable", cell: (frame) => (shared ??= create(frame)) };
    this.bindings.set(key, variable);
    return variable;
  }
}
