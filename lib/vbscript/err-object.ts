import { toInteger, toText } from "./coercion";
import { describeError, standardError, unsupportedMember, VbError } from "./errors";
import { long, MISSING, type Member, type Variant, type VbObject } from "./values";

const TEXTS = ["source", "description", "helpfile"];

export class ErrObject implements VbObject {
  readonly typeName = "ErrObject";
  private readonly fields = new Map<string, Variant>();

  clear(): void {
    this.fields.clear();
  }

  record({ number, description, source }: VbError): void {
    this.fields.set("number", long(number)).set("description", description).set("source", source);
  }

  parameterNames(): string[] {
    return ["Number", "Source", "Description", "HelpFile", "HelpContext"];
  }

  get({ key, name }: Member, args: Variant[]): Variant {
    if (key === "clear") return void this.clear();
    if (key === "raise") throw this.raised(args.map((value) => (value === MISSING ? undefined : value)));
    if (TEXTS.includes(key)) return this.fields.get(key) ?? "";
    if (["", "number", "helpcontext", "lastdllerror"].includes(key)) {
      return this.fields.get(key || "number") ?? long(0);
    }
    throw unsupportedMember("Err", name);
  }

  set({ key, name }: Member, _args: Variant[], value: Variant): void {
    if (TEXTS.includes(key)) this.fields.set(key, toText(value));
    else if (["", "number", "helpcontext"].includes(key))
      this.fields.set(key || "number", long(toInteger(value)));
    else throw unsupportedMember("Err", name);
  }

  private raised([code, source, description]: Variant[]): VbError {
    const number = toInteger(code);
    if (number === 0) return standardError(5);
    const pending =
      toInteger(this.fields.get("number")) === number ? this.fields.get("description") : undefined;
    const text = toText(description ?? pending ?? describeError(number));
    return Object.assign(new VbError(number, text), { source: toText(source) });
  }
}
