import type { ReactNode } from "react";
import type { Icon } from "./icons";

interface EmptyStateProps {
  icon: Icon;
  title: string;
  /** The next step. */
  description?: string;
  /** Buttons. */
  children?: ReactNode;
}

export function EmptyState({ icon: Glyph, title, description, children }: EmptyStateProps): ReactNode {
  return (
    <div className="m-auto flex max-w-sm flex-col items-center gap-1 px-6 py-10 text-center">
      <div className="mb-2 rounded-xl bg-hover p-2.5 text-muted">
        <Glyph size={20} />
      </div>
      <h2 className="font-semibold">{title}</h2>
      {description && <p className="text-muted">{description}</p>}
      {children && <div className="mt-3 flex gap-2">{children}</div>}
    </div>
  );
}
