export const recorder = {
  record: { title: "Record a macro", help: "Writes down what you do from now on, until you stop it." },
  exportPart: { title: "Export as macro", help: "Saves a CATScript that builds this part from nothing." },
  recording: (steps: number): string => `Recording · ${steps} ${steps === 1 ? "step" : "steps"}`,
  stop: "Stop",
  stopRecording: "Stop recording",
  stopHelp: "Keeps the recording as a macro of this part.",
  keepStep: "Keep the recording",
  nothingRecorded: "Nothing was changed, so no macro was made.",
  incomplete: (problem: string): string =>
    `The macro raises an error at a step that it cannot repeat. ${problem}`,
  downloaded: (cause: string): string => `${cause} The recording was downloaded instead.`,
};
