"use client";

import { BookOpen, MousePointerClick } from "lucide-react";
import { type ReactNode, type RefObject, useEffect } from "react";
import { create } from "zustand";
import { Dictionary, type CodeEditorHandle } from "@/components/editor";
import { text } from "@/components/messages";
import { selectedFeature } from "@/components/parameters/parameter-lines";
import { useSession, useSessionState } from "@/components/session";
import { IconButton, settingStorage } from "@/components/ui";
import { quotePath } from "@/lib/ekl";
import { dictionaryOf, pathChapter } from "@/lib/ekl/service";
import { parameterIdsOf, parameterOf } from "@/lib/part/parameters";
import { nameOf, pathOf } from "@/lib/part/paths";
import { childrenOf } from "@/lib/part/reader";
import type { Setting } from "./assistance";

const words = text.editor;

type Aid = "dictionary" | "clicking";

const isOn = (aid: Aid): boolean => settingStorage.getItem(`keyway.editor.${aid}`) !== "off";

const useAids = create<Record<Aid, boolean>>(() => ({
  dictionary: isOn("dictionary"),
  clicking: isOn("clicking"),
}));

function switchAid(aid: Aid, on: boolean): void {
  settingStorage.setItem(`keyway.editor.${aid}`, on ? "on" : "off");
  useAids.setState({ [aid]: on });
}

export function DictionarySwitch(): ReactNode {
  const isShown = useAids((aids) => aids.dictionary);
  return (
    <IconButton
      icon={BookOpen}
      label={words.dictionary}
      help={words.dictionaryHelp}
      pressed={isShown}
      onClick={() => switchAid("dictionary", !isShown)}
    />
  );
}

type EditorRef = RefObject<CodeEditorHandle | null>;

/** A plain click that takes the focus from the code inserts a parameter, or offers a feature's. It still selects. */
function useClickToInsert(editor: EditorRef): void {
  const session = useSession();
  const isWanted = useAids((aids) => aids.clicking);
  useEffect(() => {
    if (!isWanted) return;
    let before: typeof session.state.selection | undefined;
    function press({ target, button, ctrlKey, metaKey, shiftKey }: PointerEvent) {
      const isPick = target instanceof Element && target.closest("[role=tree], [data-viewport]");
      const isPlain = button === 0 && !ctrlKey && !metaKey && !shiftKey;
      before = isPick && isPlain && editor.current?.hasFocus() ? session.state.selection : undefined;
    }
    function click() {
      const { selection } = session.state;
      const [picked] = before && before !== selection ? selection : [];
      before = undefined;
      if (picked?.kind === "item" && parameterOf(session.part, picked.id)) {
        editor.current?.insert({ insert: quotePath(pathOf(session.part, picked.id)) });
      } else if (picked && selectedFeature(session.part, selection)) switchAid("dictionary", true);
    }
    const listening = new AbortController();
    window.addEventListener("pointerdown", press, { capture: true, signal: listening.signal });
    window.addEventListener("click", click, { signal: listening.signal });
    return () => listening.abort();
  }, [session, editor, isWanted]);
}

/** The dictionary beside a relation's code, with the selected feature's parameters first. */
export function RelationDictionary({ setting, editor }: { setting: Setting; editor: EditorRef }): ReactNode {
  const { part } = useSession();
  const selection = useSessionState((state) => state.selection);
  const { dictionary, clicking } = useAids();
  useSessionState((state) => state.revision);
  useClickToInsert(editor);
  if (!dictionary) return null;

  const source = { ...setting, text: "" };
  const feature = selectedFeature(part, selection);
  const paths = (feature ? [feature, ...childrenOf(part, feature.id, "constraint")] : [])
    .flatMap(parameterIdsOf)
    .filter((id) => !feature || parameterOf(part, id)?.declaration?.when?.(feature.options) !== false)
    .map((id) => pathOf(part, id));
  const featured =
    feature &&
    pathChapter(source, words.ofFeature(nameOf(part, feature.id)), paths, `${pathOf(part, feature.id)}\\`);
  return (
    <Dictionary
      chapters={dictionaryOf(source)}
      featured={featured}
      onInsert={(entry) => editor.current?.insert(entry)}
    >
      <IconButton
        icon={MousePointerClick}
        label={words.insertByClicking}
        help={words.insertByClickingHelp}
        pressed={clicking}
        onClick={() => switchAid("clicking", !clicking)}
      />
    </Dictionary>
  );
}
