import { useId, type ReactNode } from "react";

/** The look of anything on the home page that opens a part. */
export const CARD =
  "cursor-pointer rounded-xl border bg-panel text-left transition hover:border-line-strong hover:shadow-sm";

interface SectionProps {
  title: string;
  help: string;
  children: ReactNode;
}

export function Section({ title, help, children }: SectionProps): ReactNode {
  const heading = useId();
  return (
    <section aria-labelledby={heading} className="flex flex-col gap-3">
      <div className="flex items-baseline gap-2.5">
        <h2 id={heading} className="text-base font-semibold">
          {title}
        </h2>
        <p className="text-faint">{help}</p>
      </div>
      {children}
    </section>
  );
}
