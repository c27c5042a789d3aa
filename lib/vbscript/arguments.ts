import type { Cell } from "./cells";
import { standardError } from "./errors";
import type { Frame } from "./machine";
import { MISSING, type Member, type Variant, type VbObject } from "./values";

/** The compiled arguments of one call. */
export class ArgumentList {
  readonly length: number;
  private readonly hasNames: boolean;

  constructor(
    private readonly items: { name?: Member; read(frame: Frame): Variant; cell(frame: Frame): Cell }[],
  ) {
    this.length = items.length;
    this.hasNames = items.some(({ name }) => name);
  }

  values(frame: Frame, names?: readonly string[]): Variant[] {
    if (this.hasNames) return this.cells(frame, names).map(({ value }) => value);
    return this.items.map((item) => item.read(frame));
  }

  cells(frame: Frame, names: readonly string[] = []): Cell[] {
    if (!this.hasNames) return this.items.map((item) => item.cell(frame));
    const placed: (Cell | undefined)[] = [];
    this.items.forEach(({ name, cell }, position) => {
      const index = name ? names.findIndex((candidate) => candidate.toLowerCase() === name.key) : position;
      if (index < 0 || placed[index]) throw standardError(448, name?.name);
      placed[index] = cell(frame);
    });
    return Array.from(placed, (cell) => cell ?? { value: MISSING });
  }

  /** Calls a member, and stores what it assigned to its arguments. */
  send(frame: Frame, object: VbObject, member: Member): Variant {
    if (this.length === 0) return object.get(member, []);
    const cells = this.cells(frame, this.hasNames ? object.parameterNames?.(member) : undefined);
    const before = cells.map(({ value }) => value);
    const args = [...before];
    const result = object.get(member, args);
    cells.forEach((cell, index) => {
      if (index < args.length && args[index] !== before[index]) cell.value = args[index];
    });
    return result;
  }
}
