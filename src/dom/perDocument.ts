/** For what a page has one of. It is made when it is first asked for, and goes with its document. */
export function perDocument<Shared>(
  create: (page: Document) => Shared,
): (page: Document) => Shared {
  const made = new WeakMap<Document, Shared>();
  return (page) => {
    if (!made.has(page)) made.set(page, create(page));
    return made.get(page)!;
  };
}
