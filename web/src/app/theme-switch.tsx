import { Moon, Sun } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";

// The page's own head applies the stored theme, before anything is drawn.
const key = "directory.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function isDarkNow(): boolean {
  const { theme } = document.documentElement.dataset;
  return theme ? theme === "dark" : systemIsDark.matches;
}

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  systemIsDark.addEventListener("change", listener);
  return () => {
    listeners.delete(listener);
    systemIsDark.removeEventListener("change", listener);
  };
}

function toggle(): void {
  const theme = isDarkNow() ? "light" : "dark";
  document.documentElement.dataset.theme = theme;
  localStorage.setItem(key, theme);
  listeners.forEach((listener) => listener());
}

/** Switches between light and dark. Until it is used, the app follows the system. */
export function ThemeSwitch(): ReactNode {
  const isDark = useSyncExternalStore(subscribe, isDarkNow);
  return (
    <button
      className="btn btn-ghost btn-square"
      aria-label="Dark theme"
      aria-pressed={isDark}
      onClick={toggle}
    >
      {isDark ? <Moon /> : <Sun />}
    </button>
  );
}
