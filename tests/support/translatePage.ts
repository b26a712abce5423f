/** Does to the page what Chrome's translation does: each text node gives way to a `<font>`. */
export function translatePage(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
}
