import type { Position } from "./errors";
import type { Instruction } from "./machine";
import type { Scope } from "./scope";

/** An instruction's index, known once it is placed. */
export interface Label {
  index: number;
}

/** Collects a body as a flat list of instructions, so that `GoTo` and `Resume` can land anywhere. */
export class Assembler {
  readonly code: Instruction[] = [];
  /** Where `Exit` goes, for each enclosing block. */
  readonly exits: { from: string; label: Label }[] = [];
  /** The labels that statements jump to. */
  readonly targets = new Set<string>();
  position: Position = { line: 0, column: 0 };
  private readonly labels = new Map<string, Label>();

  constructor(
    readonly scope: Scope,
    private readonly hasPositions: boolean,
  ) {}

  emit(run: Instruction["run"]): void {
    const { line, column } = this.position;
    const position = this.hasPositions && line > 0 ? { line, column } : undefined;
    this.code.push({ run, position, cost: 1 + (this.scope.weight >> 2) });
    this.scope.weight = 0;
  }

  label(name?: string): Label {
    if (name === undefined) return { index: 0 };
    if (!this.labels.has(name)) this.labels.set(name, { index: 0 });
    return this.labels.get(name)!;
  }

  place(label = this.label()): Label {
    label.index = this.code.length;
    return label;
  }

  jump(label: Label): void {
    this.emit(() => label.index);
  }
}
