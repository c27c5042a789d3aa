import { useId, type ReactNode } from "react";
import { classes, Spinner, type Icon } from "@/components/ui";
import { CARD } from "./section";

interface StartCardProps {
  icon: Icon;
  title: string;
  help: string;
  isPrimary?: boolean;
  isBusy: boolean;
  onClick(): void;
}

export function StartCard({
  icon: Glyph,
  title,
  help,
  isPrimary,
  isBusy,
  onClick,
}: StartCardProps): ReactNode {
  const helpId = useId();
  return (
    <button
      type="button"
      aria-label={title}
      aria-describedby={helpId}
      aria-busy={isBusy}
      onClick={onClick}
      className={classes(CARD, "flex items-center gap-3.5 p-3.5")}
    >
      <span
        className={classes(
          "flex size-10 shrink-0 items-center justify-center rounded-lg",
          isPrimary ? "bg-accent text-white" : "bg-hover text-muted",
        )}
      >
        {isBusy ? <Spinner size={18} /> : <Glyph size={18} />}
      </span>
      <span className="flex flex-col">
        <span className="text-base font-medium">{title}</span>
        <span id={helpId} className="text-muted">
          {help}
        </span>
      </span>
    </button>
  );
}
