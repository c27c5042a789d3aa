"use client";

import { CircleAlert, CircleHelp, Info, TriangleAlert } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { text } from "@/components/messages";
import { Button, Dialog, TextInput } from "@/components/ui";
import { isNotice, type Question, type Run } from "./run-state";

const words = text.actions;

const ICONS = {
  error: <CircleAlert size={22} className="text-danger" />,
  question: <CircleHelp size={22} className="text-accent-ink" />,
  warning: <TriangleAlert size={22} className="text-warning" />,
  information: <Info size={22} className="text-accent-ink" />,
};

/** What a run asks or tells, in a dialog. */
export function PromptDialog({ run, question }: { run: Run; question: Question }): ReactNode {
  const { prompt, answer } = question;
  const { title, icon, input, buttons, escape, preferred = 0 } = prompt;
  const [typed, setTyped] = useState(input);
  const form = useId();
  const notices = run.questions.filter((each) => isNotice(each.prompt)).length;
  const press = (button: number) => answer({ button, text: typed });
  return (
    <Dialog
      title={title || run.name}
      onClose={escape === undefined ? run.cancel : () => press(escape)}
      actions={
        <>
          <Button variant="ghost" className="mr-auto -ml-2.5" onClick={run.cancel}>
            {words.stop}
          </Button>
          {notices > 1 && <Button onClick={run.dismissNotices}>{words.dismissAll(notices)}</Button>}
          {buttons.map((label, button) =>
            button === preferred ? (
              <Button key={label} variant="primary" type="submit" form={form} autoFocus={input === undefined}>
                {label}
              </Button>
            ) : (
              <Button key={label} onClick={() => press(button)}>
                {label}
              </Button>
            ),
          )}
        </>
      }
    >
      <form
        id={form}
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          press(preferred);
        }}
      >
        <div className="flex gap-3">
          {icon && (
            <span role="img" aria-label={words.icons[icon]}>
              {ICONS[icon]}
            </span>
          )}
          <p className="min-w-0 self-center wrap-break-word whitespace-pre-wrap">
            {prompt.text.replace(/\r\n?/g, "\n")}
          </p>
        </div>
        {typed !== undefined && (
          <div className="p-0.5">
            <TextInput
              autoFocus
              aria-label={words.answer}
              value={typed}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => setTyped(target.value)}
              className="w-full"
            />
          </div>
        )}
      </form>
    </Dialog>
  );
}
