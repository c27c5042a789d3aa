import { X } from "lucide-react";
import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import { text } from "@/components/messages";
import { BodyIcon, Button, IconButton, Notice } from "@/components/ui";
import { forgetPart, recentParts, rememberPart, type RecentPart } from "@/lib/sync/recent-parts";
import { timeAgo } from "./time-ago";

const FIRST_SHOWN = 6;

function RecentRow({ part, onForget }: { part: RecentPart; onForget(): void }): ReactNode {
  return (
    <li className="group flex items-center pr-2 hover:bg-hover/60">
      <Link
        href={`/p/${part.id}`}
        prefetch={false}
        className="flex h-10 min-w-0 flex-1 items-center gap-3 px-3.5"
      >
        <BodyIcon size={16} className="shrink-0 text-muted" />
        <span className="flex-1 truncate font-medium">{part.name}</span>
        <span className="shrink-0 text-faint">{timeAgo(Date.now() - part.openedAt)}</span>
      </Link>
      <IconButton
        icon={X}
        size="small"
        label={text.home.forget(part.name)}
        onClick={onForget}
        className="group-focus-within:opacity-100 group-hover:opacity-100 pointer-fine:opacity-0"
      />
    </li>
  );
}

export function RecentList(): ReactNode {
  // Undefined until the page is in a browser, which alone knows the list.
  const [parts, setParts] = useState<RecentPart[]>();
  const [showsAll, setShowsAll] = useState(false);
  // The list may hold someone's only link to a part, so a removal can be undone.
  const [forgotten, setForgotten] = useState<RecentPart>();

  useEffect(() => {
    const read = (): void => setParts(recentParts());
    read();
    window.addEventListener("storage", read);
    return () => window.removeEventListener("storage", read);
  }, [forgotten]);

  function forget(part: RecentPart): void {
    forgetPart(part.id);
    setForgotten(part);
  }

  function restore(part: RecentPart): void {
    rememberPart(part);
    setForgotten(undefined);
  }

  return (
    <>
      {parts?.length ? (
        <ul className="divide-y overflow-hidden rounded-xl border bg-panel">
          {parts.slice(0, showsAll ? undefined : FIRST_SHOWN).map((part) => (
            <RecentRow key={part.id} part={part} onForget={() => forget(part)} />
          ))}
        </ul>
      ) : (
        <p className="flex h-10.5 items-center rounded-xl border border-dashed border-line-strong/70 px-3.5 text-faint">
          {parts && text.home.noRecent}
        </p>
      )}
      {parts && parts.length > FIRST_SHOWN && !showsAll && (
        <Button variant="ghost" className="self-start" onClick={() => setShowsAll(true)}>
          {text.home.showAll(parts.length)}
        </Button>
      )}
      {forgotten && (
        <Notice tone="accent" action={<Button onClick={() => restore(forgotten)}>{text.home.undo}</Button>}>
          {text.home.forgotten(forgotten.name)}
        </Notice>
      )}
    </>
  );
}
