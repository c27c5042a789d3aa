import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton, type Icon } from "@/components/ui";

interface ToolCardProps {
  title: string;
  icon: Icon;
  closeLabel: string;
  onClose: () => void;
  children: ReactNode;
}

/** The settings or the readings of a tool, in a corner of the view. */
export function ToolCard({ title, icon: Glyph, closeLabel, onClose, children }: ToolCardProps): ReactNode {
  return (
    <section
      aria-label={title}
      data-control
      className="pointer-events-auto w-60 animate-appear rounded-lg border bg-raised shadow-float"
    >
      <div className="flex h-8 items-center gap-1.5 pr-1 pl-2.5">
        <Glyph size={15} className="text-muted" />
        <h2 className="flex-1 font-medium">{title}</h2>
        <IconButton icon={X} size="small" label={closeLabel} onClick={onClose} />
      </div>
      <div className="flex flex-col gap-2 px-2.5 pb-2.5">{children}</div>
    </section>
  );
}
