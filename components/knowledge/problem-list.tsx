import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { QuickFix } from "@/components/editor";
import { text } from "@/components/messages";
import { lineAndColumn, type Span } from "@/lib/ekl";
import type { Diagnostic } from "@/lib/update/result";

const MOST_LISTED = 50;
const MOST_WITH_FIXES = 5;

interface ProblemListProps {
  code: string;
  problems: readonly Diagnostic[];
  /** What the relation's `Message` calls said. */
  messages: readonly string[];
  fixesOf: (problem: Diagnostic & Span) => readonly QuickFix[];
  onShow: (span: Span) => void;
  onFix: (fix: QuickFix) => void;
}

export function ProblemList({
  code,
  problems,
  messages,
  fixesOf,
  onShow,
  onFix,
}: ProblemListProps): ReactNode {
  if (problems.length + messages.length === 0) return null;
  return (
    <ul aria-label={text.knowledge.problems} className="max-h-[40%] shrink-0 overflow-y-auto border-t py-1">
      {problems.slice(0, MOST_LISTED).map(({ severity, message, from, to, advice }, index) => {
        const Glyph = severity === "error" ? CircleAlert : TriangleAlert;
        const { line, column } = lineAndColumn(code, from ?? 0);
        const hasFixes = from !== undefined && to !== undefined && index < MOST_WITH_FIXES;
        const fixes = hasFixes ? fixesOf({ severity, message, from, to, advice }) : [];
        return (
          <li key={index}>
            <button
              type="button"
              className="flex w-full gap-2 px-3 py-0.5 text-left hover:bg-hover"
              onClick={() => onShow({ from: from ?? 0, to: to ?? 0 })}
            >
              <Glyph
                size={14}
                className={severity === "error" ? "mt-0.5 text-danger" : "mt-0.5 text-warning"}
              />
              <span className="min-w-0 flex-1 wrap-break-word">{message}</span>
              {from !== undefined && (
                <span className="shrink-0 text-faint">{text.knowledge.position(line, column)}</span>
              )}
            </button>
            <div className="flex flex-wrap gap-x-3 pl-8.5 text-xs">
              {fixes.map((fix) => (
                <button
                  key={fix.title}
                  type="button"
                  className="text-accent-ink hover:underline"
                  onClick={() => onFix(fix)}
                >
                  {fix.title}
                </button>
              ))}
            </div>
          </li>
        );
      })}
      {messages.slice(0, MOST_LISTED).map((message, index) => (
        <li key={index} className="flex gap-2 px-3 py-0.5">
          <Info size={14} className="mt-0.5 text-accent-ink" />
          <span className="min-w-0 wrap-break-word whitespace-pre-line">{message}</span>
        </li>
      ))}
    </ul>
  );
}
