export const THEME_KEY = "keyway.theme";
export const DARK_QUERY = "(prefers-color-scheme: dark)";

/** Runs before the first paint, so that a dark page never flashes white. */
export const THEME_SCRIPT = `{
  let choice;
  try { choice = localStorage.getItem("${THEME_KEY}"); } catch {}
  const dark = choice === "dark" || (choice !== "light" && matchMedia("${DARK_QUERY}").matches);
  document.documentElement.dataset.theme = dark ? "dark" : "light";
}`;
