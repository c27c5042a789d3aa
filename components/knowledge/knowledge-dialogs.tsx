"use client";

import { type ReactNode, useEffect } from "react";
import { showDialog, useKnowledgeDialog } from "./actions";
import { NewParameterDialog } from "./new-parameter-dialog";
import { TargetDialog } from "./target-dialog";

const close = () => showDialog(undefined);

export function KnowledgeDialogs(): ReactNode {
  const open = useKnowledgeDialog((state) => state.open);
  useEffect(() => close, []);
  if (open?.kind === "target") return <TargetDialog onChoose={open.onChoose} onClose={close} />;
  return open && <NewParameterDialog onClose={close} />;
}
