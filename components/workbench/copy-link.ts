import { text } from "@/components/messages";
import { toast } from "@/components/ui";

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Pages on plain http have no clipboard API, but may still copy a selection. */
function copyBySelecting(link: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: link, className: "sr-only" });
  document.body.append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

export async function copyLink(): Promise<void> {
  const link = location.origin + location.pathname;
  try {
    await navigator.clipboard.writeText(link);
  } catch {
    if (!copyBySelecting(link)) throw new Error(text.workbench.copyByHand);
  }
  toast(
    LOOPBACK.test(location.hostname) ? text.workbench.localLinkCopied : text.workbench.linkCopied,
    "success",
  );
}
