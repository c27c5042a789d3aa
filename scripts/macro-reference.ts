import { format, resolveConfig } from "prettier";
import { LIBRARY } from "@/lib/macro/bindings";
import type { AnyClass, MemberDeclaration } from "@/lib/macro/classes";
import { ENUMERATIONS } from "@/lib/macro/constants";

export const MACRO_REFERENCE_FILE = "docs/macro-members.md";

function row(name: string, { kind, args, type, help, set }: MemberDeclaration<never>): string {
  const list = Object.entries(args).map(([each, { optional }]) => (optional ? `[${each}]` : each));
  const written = kind === "method" ? `${name}(${list.join(", ")})` : name;
  return `| \`${written}\` | ${type}${set ? ", settable" : ""} | ${help.replaceAll("|", "\\|")} |`;
}

function section(type: AnyClass): string {
  const base =
    type.base && type.base.name !== "AnyObject" ? ` It also has the members of ${type.base.name}.` : "";
  const rows = Object.entries(LIBRARY.ownMembersOf(type)).map(([name, member]) => row(name, member));
  const table = rows.length > 0 ? ["| member | type | does |", "| - | - | - |", ...rows] : [];
  return [`## ${type.name}`, "", type.help + base, "", ...table, ""].join("\n");
}

/** The text of the page that lists the object model's members. */
export async function macroReference(): Promise<string> {
  const text = [
    "# Members that macros can use\n",
    "`npm run docs` writes this page from the classes in `lib/macro`. Any other member raises an error that names it.",
    "See [macros](macros.md).\n",
    ...[...LIBRARY.classes.values()].sort((a, b) => a.name.localeCompare(b.name, "en")).map(section),
    "## Constants\n",
    "Each list is counted from 0.\n",
    ...Object.entries(ENUMERATIONS).map(([name, constants]) => `- ${name}: \`${constants.join("`, `")}\``),
  ].join("\n");
  return format(text, { ...(await resolveConfig(MACRO_REFERENCE_FILE)), parser: "markdown" });
}
