import type { CompileOptions } from "@/lib/ekl/compile";
import type { UnitSystem } from "@/lib/units";

/** A program as it is being typed. Its scope's names are indexed once, so a changed part needs a new scope. */
export interface Source extends CompileOptions {
  readonly text: string;
  readonly units: UnitSystem;
  /** A parameter's present value as the person sees it. */
  readonly shownValue?: (id: string) => string | undefined;
  /** What else is worth knowing of something in the part, such as what drives it. */
  readonly remark?: (id: string) => string | undefined;
}
