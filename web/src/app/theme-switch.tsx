import { Moon, Sun } from "lucide-react";
import { useState, type ReactNode } from "react";

// The page's own head applies the stored theme, before anything is drawn.
const key = "directory.theme";

function isDarkNow(): boolean {
  const { theme } = document.documentElement.dataset;
  return theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

/** Switches between light and dark. Until it is used, the app follows the system. */
export function ThemeSwitch(): ReactNode {
  const [isDark, setIsDark] = useState(isDarkNow);
  function toggle(): void {
    const theme = isDarkNow() ? "light" : "dark";
    document.documentElement.setAttribute("data-theme", theme);
    localStorage.setItem(key, theme);
    setIsDark(theme === "dark");
  }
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
