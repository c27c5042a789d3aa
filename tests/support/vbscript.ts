import { runScript } from "@/lib/vbscript";

/** Runs a macro, and gathers its messages and printed lines. */
export function run(source, { services, ...options } = {}) {
  const lines = [];
  const msgBox = (text) => (lines.push(text), 1);
  const print = (text) => lines.push(text);
  const result = runScript({
    source,
    fileName: "test.CATScript",
    services: { msgBox, print, ...services },
    ...options,
  });
  return { ...result, lines };
}

export function output(source, options) {
  const { error, lines } = run(source, options);
  if (error) throw new Error(error.message);
  return lines.join("|");
}
