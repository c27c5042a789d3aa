import { CircleDot, FileCode2 } from "lucide-react";
import { create } from "zustand";
import { type Command, whyReadOnly } from "@/components/commands";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { download } from "@/components/session/downloads";
import { toast } from "@/components/ui";
import { Recording } from "@/lib/macro/recorder/recording";
import { addMacro } from "@/lib/part/operations/macros";
import { OperationError } from "@/lib/part/operations/operation";
import { parameterIdsOf } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { errorOf } from "@/lib/update/result";

const words = text.recorder;

export const useRecorder = create<{ recording?: Recording; steps: number }>(() => ({ steps: 0 }));

/** The writer brings the whole object model, so it is loaded on demand. */
const loadWriter = () => import("@/lib/macro/recorder");

async function hasErrors(session: Session): Promise<boolean> {
  await session.updater.settled();
  const ids = [...session.part.allItems()].flatMap((item) => [item.id, ...parameterIdsOf(item)]);
  return ids.some((id) => errorOf(session.result(id)));
}

export function endRecording(): void {
  useRecorder.getState().recording?.stop();
  useRecorder.setState({ recording: undefined, steps: 0 });
}

function start(session: Session): void {
  const recording: Recording = new Recording(session.document, () =>
    useRecorder.setState({ steps: recording.steps.length }),
  );
  useRecorder.setState({ recording, steps: 0 });
}

async function stop(session: Session, recording: Recording): Promise<void> {
  // If the writer cannot be loaded, as when offline, the recording goes on.
  const { macroOfSteps } = await loadWriter();
  if (useRecorder.getState().recording !== recording) return;
  endRecording();
  if (recording.steps.length === 0) return toast(words.nothingRecorded);
  const { source, problems } = macroOfSteps(recording.start, recording.steps, {
    hasErrors: await hasErrors(session),
    nameOfOther: (id) => nameOf(session.part, id),
  });
  try {
    session.open(session.edit(words.keepStep, (part) => addMacro(part, source, "Recording")));
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    download(session, "CATScript", source);
    throw new Error(words.downloaded(error.message), { cause: error });
  }
  if (problems[0]) throw new Error(words.incomplete(problems[0]));
}

export const RECORD: Command = {
  id: "macro.record",
  ...words.record,
  icon: CircleDot,
  category: "file",
  menu: "file",
  keywords: ["stop recording", "CATScript"],
  disabled: (session) => (useRecorder.getState().recording ? undefined : whyReadOnly(session)),
  pressed: () => useRecorder.getState().recording !== undefined,
  watches: useRecorder,
  run(session) {
    const { recording } = useRecorder.getState();
    return recording ? stop(session, recording) : start(session);
  },
};

async function exportMacro(session: Session): Promise<void> {
  const { macroOfPart } = await loadWriter();
  const options = { hasErrors: await hasErrors(session) };
  download(session, "CATScript", macroOfPart(session.document.savedFields(), options));
}

export const RECORDER_COMMANDS: readonly Command[] = [
  RECORD,
  {
    id: "export.macro",
    ...words.exportPart,
    icon: FileCode2,
    category: "export",
    menu: "file",
    run: exportMacro,
  },
];
