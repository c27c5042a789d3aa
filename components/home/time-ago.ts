import { text } from "@/components/messages";

const UNITS = [
  ["year", 365 * 86_400_000],
  ["month", 30 * 86_400_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;

export function timeAgo(elapsedMs: number): string {
  const largest = UNITS.find(([, length]) => elapsedMs >= length);
  if (!largest) return text.home.justNow;
  const [unit, length] = largest;
  return new Intl.RelativeTimeFormat(document.documentElement.lang).format(
    -Math.floor(elapsedMs / length),
    unit,
  );
}
