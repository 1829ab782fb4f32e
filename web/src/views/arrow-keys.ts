const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Right and down, for Shift with an arrow key. The plain arrows step through the lesson. */
export function shiftedArrow(event: KeyboardEvent): [number, number] | undefined {
  const direction = event.shiftKey ? DIRECTIONS[event.key] : undefined;
  if (direction) event.preventDefault();
  return direction;
}
