import type { Body } from "@/kernel/modelling/body";
import { outcomeOf } from "@/kernel/refusal";

/** The result of one way of building something, if that way works and gives a sound solid. */
export function trial(build: () => Body | undefined): Body | undefined {
  const outcome = outcomeOf(() => {
    const body = build();
    return body?.isSound() ? body : undefined;
  }, "");
  return outcome.ok ? outcome.value : undefined;
}
