import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";
import type { Icon } from "./icons";

export const TONES = {
  neutral: "bg-hover text-muted",
  accent: "bg-selected text-accent-ink",
  success: "bg-success-soft text-success",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
};

export type Tone = keyof typeof TONES;

interface BadgeProps extends ComponentProps<"span"> {
  tone?: Tone;
  icon?: Icon;
}

export function Badge({
  tone = "neutral",
  icon: Glyph,
  className,
  children,
  ...rest
}: BadgeProps): ReactNode {
  return (
    <span
      className={classes(
        "inline-flex h-5 shrink-0 items-center gap-1 rounded-full px-2 text-xs font-medium whitespace-nowrap tabular-nums",
        TONES[tone],
        className,
      )}
      {...rest}
    >
      {Glyph && <Glyph size={12} />}
      {children}
    </span>
  );
}
