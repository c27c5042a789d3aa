"use client";

import { type ReactNode, useEffect } from "react";
import { showDialog, useKnowledgeDialog } from "./actions";
import { TargetDialog } from "./target-dialog";

const close = () => showDialog(undefined);

export function KnowledgeDialogs(): ReactNode {
  const open = useKnowledgeDialog((state) => state.open);
  useEffect(() => close, []);
  return open && <TargetDialog onChoose={open.onChoose} onClose={close} />;
}
