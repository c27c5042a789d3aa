import { format, resolveConfig } from "prettier";
import { functionCategories, spell } from "@/lib/ekl/service";
import { OBJECT_MODEL } from "@/lib/part/object-model";

export const REFERENCE_FILE = "docs/ekl-functions.md";

const INTRODUCTION = `# EKL functions

Every function, method and attribute of [EKL](ekl.md). \`npm run docs\` writes this page from the function table
and the features' declarations, which the editor's completion also reads.

- \`Number\` is any magnitude, the same one throughout a call. \`Radians\` is an Angle or a plain number.
- \`TypeName\` is text that names a type. \`Any\` is any value, and \`...\` stands for any number of further inputs.
- A type that ends in \`?\` may be NULL. An \`out\` input is a variable or parameter that the call sets.`;

const escaped = (help: string): string => help.replace(/[\\*_<[\]`]/g, "\\$&");

export async function functionReference(): Promise<string> {
  const sections = Array.from(functionCategories(OBJECT_MODEL), ([title, declarations]) => {
    const items = declarations.map((declaration) => {
      const forms = declaration.signatures.map(
        (signature) => `\`${spell({ declaration, signature }).label}\``,
      );
      const settable = declaration.signatures.some(({ write }) => write) ? " It can be set." : "";
      return `- ${forms.join("\\\n  ")}\\\n  ${escaped(declaration.help)}${settable}`;
    });
    return `## ${title}\n\n${items.join("\n")}`;
  });
  const options = await resolveConfig(REFERENCE_FILE);
  return format([INTRODUCTION, ...sections].join("\n\n"), { ...options, parser: "markdown" });
}
