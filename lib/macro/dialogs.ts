import type { Audience, Prompt } from "@/lib/update/event";
import type { Services } from "@/lib/vbscript";

/** In the order of their values, from `vbOK` = 1. */
const BUTTONS = ["OK", "Cancel", "Abort", "Retry", "Ignore", "Yes", "No"];
const STYLES = ["OK", "OK Cancel", "Abort Retry Ignore", "Yes No Cancel", "Yes No", "Retry Cancel"];
const ICONS: readonly Prompt["icon"][] = [undefined, "error", "question", "warning", "information"];

/** `MsgBox` and `InputBox` as prompts. */
export function dialogsFor(audience: Audience): Pick<Services, "msgBox" | "inputBox"> {
  return {
    msgBox(text, style, title) {
      const buttons = (STYLES[style & 7] ?? "OK").split(" ");
      const wanted = (style >> 8) & 3;
      const fallback = wanted < buttons.length ? wanted : 0;
      const escape = buttons.length === 1 ? 0 : buttons.includes("Cancel") ? buttons.length - 1 : undefined;
      audience.say(text);
      const icon = ICONS[(style >> 4) & 7];
      const { button } = audience.ask({ text, title, icon, buttons, fallback, preferred: fallback, escape });
      return BUTTONS.indexOf(buttons[button] ?? "OK") + 1;
    },
    inputBox(text, title, input) {
      const reply = audience.ask({ text, title, input, buttons: ["OK", "Cancel"], fallback: 0, escape: 1 });
      return reply.button === 0 ? (reply.text ?? input) : undefined;
    },
  };
}
