export function all<Found extends HTMLElement>(
  selector: string,
  root: ParentNode = document,
): Found[] {
  return Array.from(root.querySelectorAll<Found>(selector));
}
