"use client";

import { type ReactNode, useId, useState } from "react";
import { text } from "@/components/messages";
import { useSessionState } from "@/components/session";
import { Button, Dialog, Notice } from "@/components/ui";
import { OperationError } from "@/lib/part/operations/operation";
import { closeParameterDialog } from "./dialogs";

interface FormDialogProps {
  title: string;
  action: string;
  /** The dialog closes unless this throws `OperationError`, which is then shown. */
  onSubmit: () => void;
  /** Shows a refusal in some other way than by its message. */
  explain?: (refusal: OperationError) => ReactNode;
  /** Labels and fields in turn. */
  children: ReactNode;
}

export const Label = ({ children }: { children: ReactNode }): ReactNode => (
  <span className="self-start leading-7 text-muted">{children}</span>
);

export function FormDialog({ title, action, onSubmit, explain, children }: FormDialogProps): ReactNode {
  const readOnly = useSessionState((state) => state.readOnly !== undefined);
  const [refusal, setRefusal] = useState<OperationError>();
  const form = useId();

  function submit() {
    try {
      onSubmit();
      closeParameterDialog();
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      setRefusal(error);
    }
  }

  return (
    <Dialog
      title={title}
      onClose={closeParameterDialog}
      actions={
        <>
          <Button onClick={closeParameterDialog}>{text.ui.cancel}</Button>
          <Button variant="primary" type="submit" form={form} disabled={readOnly}>
            {action}
          </Button>
        </>
      }
    >
      <form
        id={form}
        className="relative grid grid-cols-[6.5rem_minmax(0,1fr)] items-center gap-2"
        onChange={() => setRefusal(undefined)}
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        {children}
        {refusal && (
          <div className="sticky bottom-0 col-span-2 bg-raised">
            {explain?.(refusal) || <Notice tone="danger">{refusal.message}</Notice>}
          </div>
        )}
      </form>
    </Dialog>
  );
}
