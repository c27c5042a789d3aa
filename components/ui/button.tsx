import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";
import type { Icon } from "./icons";

const VARIANTS = {
  primary: "bg-accent text-white hover:brightness-110",
  secondary: "border border-line-strong/70 bg-raised text-ink hover:bg-hover",
  ghost: "text-muted hover:bg-hover hover:text-ink data-[state=open]:bg-hover",
  danger: "bg-danger text-panel hover:brightness-110",
};

export type ButtonVariant = keyof typeof VARIANTS;

/** A button's look, for links too. */
export const buttonClasses = (variant: ButtonVariant = "secondary"): string =>
  classes(
    "inline-flex h-7 shrink-0 items-center justify-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap select-none focus-visible:outline-offset-1 disabled:pointer-events-none disabled:opacity-45",
    VARIANTS[variant],
  );

interface ButtonProps extends ComponentProps<"button"> {
  variant?: ButtonVariant;
  icon?: Icon;
}

export function Button({ variant, icon: Glyph, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes(buttonClasses(variant), className)} {...rest}>
      {Glyph && <Glyph size={14} />}
      {children}
    </button>
  );
}
