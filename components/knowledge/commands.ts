import { GitFork, ShieldCheck } from "lucide-react";
import { type Command, whyReadOnly } from "@/components/commands";
import { text } from "@/components/messages";
import { FormulaIcon } from "@/components/ui";
import { startFormula, startRelation } from "./actions";

const words = text.knowledge;
const IN_KNOWLEDGE = {
  category: "knowledge",
  context: "part",
  toolbar: "icon",
  disabled: whyReadOnly,
} as const;

export const KNOWLEDGE_COMMANDS: readonly Command[] = [
  {
    ...IN_KNOWLEDGE,
    id: "knowledge.formula",
    title: words.newFormula,
    help: words.newFormulaHelp,
    icon: FormulaIcon,
    keywords: ["equation", "expression"],
    run: startFormula,
  },
  {
    ...IN_KNOWLEDGE,
    id: "knowledge.rule",
    title: words.newRule,
    help: words.newRuleHelp,
    icon: GitFork,
    run: (session) => startRelation(session, "rule"),
  },
  {
    ...IN_KNOWLEDGE,
    id: "knowledge.check",
    title: words.newCheck,
    help: words.newCheckHelp,
    icon: ShieldCheck,
    run: (session) => startRelation(session, "check"),
  },
];
