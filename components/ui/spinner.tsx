import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "./classes";

/** Is decoration: put words beside it. */
export function Spinner({ size = 14, className }: { size?: number; className?: string }): ReactNode {
  return <LoaderCircle size={size} className={classes("animate-spin", className)} />;
}
