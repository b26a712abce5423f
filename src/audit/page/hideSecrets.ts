import { withoutSecrets } from '../redact.js';

/** Takes what looks like a request's secret off the page, until the result is called. */
export function hideSecrets(): () => void {
  const originals = new Map<Text, string>();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const safe = node.parentElement?.matches('script, style')
      ? node.data
      : withoutSecrets(node.data);
    if (safe === node.data) continue;
    originals.set(node, node.data);
    node.data = safe;
  }
  return () => originals.forEach((text, node) => (node.data = text));
}
