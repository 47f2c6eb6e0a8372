// The page follows the system's light or dark, until this button is pressed.
function themeButton() {
  const root = document.documentElement;
  const stored = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null; // a browser may deny storage to a file
    }
  };
  const chosen = stored((storage) => storage.getItem("octt-theme"));
  if (chosen) root.dataset.theme = chosen;
  const toggle = () => {
    const isDark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = isDark ? "light" : "dark";
    stored((storage) => storage.setItem("octt-theme", root.dataset.theme));
  };
  return button("control theme", toggle, "Light / dark");
}
