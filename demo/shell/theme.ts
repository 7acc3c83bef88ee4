const KEY = 'text-diff.theme';

/** Lets the reader overrule the system's light or dark, for good. */
export function setUpTheme(choice: HTMLSelectElement): void {
  const apply = (): void => void (document.documentElement.style.colorScheme = choice.value);
  choice.addEventListener('change', apply);
  try {
    choice.value = localStorage.getItem(KEY) ?? '';
    choice.addEventListener('change', () => localStorage.setItem(KEY, choice.value));
    apply();
  } catch {
    // Where storage is forbidden, the choice lasts for this visit.
  }
}
