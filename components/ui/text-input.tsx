import type { ComponentProps, ReactNode } from "react";
import { classes, FIELD } from "./classes";

export function TextInput({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return <input autoComplete="off" spellCheck={false} className={classes(FIELD, className)} {...rest} />;
}
