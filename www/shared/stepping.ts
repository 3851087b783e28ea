/** The keys that step. Some clickers send Down and Up, and others Page Down and Page Up. */
export function steppingKeys(step: (by: 1 | -1) => void): Record<string, () => void> {
  const [forwards, back] = [(): void => step(1), (): void => step(-1)];
  return {
    ArrowRight: forwards,
    ArrowDown: forwards,
    PageDown: forwards,
    ArrowLeft: back,
    ArrowUp: back,
    PageUp: back,
  };
}
