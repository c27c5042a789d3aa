import { Bookmark, Trash2 } from "lucide-react";
import { useMemo, useState, type FormEvent, type ReactNode } from "react";
import { useCommands, type Command } from "@/components/commands";
import { text } from "@/components/messages";
import { useOutline, useSession, useSessionState, type Session } from "@/components/session";
import { Button, IconButton, Popover, TextInput } from "@/components/ui";
import { namedViewsOf, type NamedView } from "@/lib/part/named-views";
import { firstFreeNumber } from "@/lib/part/operations/items";
import { removeView, saveView } from "@/lib/part/operations/named-views";
import type { Viewer } from "./viewer";
import { useViewer } from "./viewer-context";

const words = text.viewport.named;

function turnTo(viewer: Viewer, session: Session, { height, perspective, ...pose }: NamedView): void {
  session.setView({ perspective });
  viewer.moveTo({ ...pose, zoom: viewer.lens.height / height });
}

/** The views that are saved in the part. Each is also a command, and so is in the menu of standard views. */
export function NamedViews(): ReactNode {
  const session = useSession();
  const viewer = useViewer();
  const isReadOnly = useSessionState((state) => state.readOnly !== undefined);
  const stored = JSON.stringify(namedViewsOf(useOutline().part));
  const views = useMemo(() => JSON.parse(stored) as [string, NamedView][], [stored]);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const fresh = words.fresh(firstFreeNumber((count) => views.some(([name]) => name === words.fresh(count))));

  useCommands(
    useMemo(
      (): Command[] => [
        { id: "view.named", ...words.open, icon: Bookmark, category: "view", run: () => setOpen(true) },
        ...views.map(([name, view]): Command => ({
          ...{ id: `view.named.${name}`, title: name, help: words.help, icon: Bookmark },
          ...{ category: "view", menu: "view", run: () => turnTo(viewer, session, view) },
        })),
      ],
      [views, viewer, session],
    ),
  );

  function save(event: FormEvent) {
    event.preventDefault();
    const name = typed.trim() || fresh;
    const { zoom, ...pose } = viewer.destination;
    const view = { ...pose, height: viewer.lens.height / zoom, perspective: session.state.view.perspective };
    session.attempt(() => {
      session.edit(words.saveStep(name), (part) => saveView(part, name, view));
      setTyped("");
    });
  }

  return (
    <Popover
      label={words.open.title}
      open={isOpen}
      onOpenChange={setOpen}
      trigger={<IconButton icon={Bookmark} label={words.open.title} />}
      className="flex w-64 flex-col gap-2 p-2!"
    >
      {!isReadOnly && (
        <form onSubmit={save} className="flex gap-1">
          <TextInput
            aria-label={words.name}
            placeholder={fresh}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            className="flex-1"
          />
          <Button type="submit">{words.save}</Button>
        </form>
      )}
      {views.length === 0 && <p className="px-1 text-muted">{words.none}</p>}
      <ul className="max-h-64 overflow-y-auto empty:hidden">
        {views.map(([name, view]) => (
          <li key={name} className="flex items-center">
            <button
              type="button"
              onClick={() => turnTo(viewer, session, view)}
              className="h-7 flex-1 truncate rounded-md px-2 text-left hover:bg-hover"
            >
              {name}
            </button>
            <IconButton
              icon={Trash2}
              size="small"
              label={words.remove(name)}
              disabled={isReadOnly}
              onClick={() =>
                session.attempt(() => session.edit(words.remove(name), (part) => removeView(part, name)))
              }
            />
          </li>
        ))}
      </ul>
    </Popover>
  );
}
