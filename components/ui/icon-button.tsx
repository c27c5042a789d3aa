"use client";

import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";
import type { Icon } from "./icons";
import { Tooltip, type TooltipProps } from "./tooltip";

const SIZES = {
  small: { box: "size-6", glyph: 14 },
  medium: { box: "size-7", glyph: 16 },
  large: { box: "size-8 @max-[750px]:w-7", glyph: 20 },
};

interface IconButtonProps
  extends Omit<ComponentProps<"button">, "children">, Pick<TooltipProps, "help" | "shortcut" | "side"> {
  icon: Icon;
  label: string;
  size?: keyof typeof SIZES;
  /** The state of a button that is on or off. */
  pressed?: boolean;
}

/** A disabled one can still be hovered and focused, so that its tooltip can say why. */
export function IconButton(props: IconButtonProps): ReactNode {
  const { icon: Glyph, label, help, shortcut, side, size = "medium", pressed, disabled, ...rest } = props;
  return (
    <Tooltip label={label} help={help} shortcut={shortcut} side={side}>
      <button
        type="button"
        aria-label={label}
        aria-pressed={pressed}
        aria-disabled={disabled || undefined}
        {...rest}
        onClick={disabled ? undefined : rest.onClick}
        className={classes(
          "inline-flex shrink-0 items-center justify-center rounded-md",
          SIZES[size].box,
          pressed ? "bg-selected text-accent-ink" : "text-muted",
          disabled ? "opacity-40" : !pressed && "hover:bg-hover hover:text-ink aria-expanded:bg-hover",
          rest.className,
        )}
      >
        <Glyph size={SIZES[size].glyph} />
      </button>
    </Tooltip>
  );
}
