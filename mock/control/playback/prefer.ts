/** Those that pass the test, or all if none does. */
export function prefer<Item>(
  items: readonly Item[],
  test: (item: Item) => boolean,
): readonly Item[] {
  const passing = items.length > 1 ? items.filter(test) : items;
  return passing.length > 0 ? passing : items;
}
