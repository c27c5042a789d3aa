import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONES } from "./badge";
import { classes } from "./classes";

const GLYPHS = { accent: Info, warning: TriangleAlert, danger: CircleAlert };

interface NoticeProps {
  tone: keyof typeof GLYPHS;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A sentence that stays in place for as long as it is true. */
export function Notice({ tone, action, className, children }: NoticeProps): ReactNode {
  const Glyph = GLYPHS[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={classes(
        "flex gap-2 rounded-md px-2.5 py-2",
        action ? "items-center" : "items-start",
        TONES[tone],
        className,
      )}
    >
      <Glyph size={14} className="my-0.5" />
      <div className="min-w-0 flex-1 wrap-break-word">{children}</div>
      {action}
    </div>
  );
}
