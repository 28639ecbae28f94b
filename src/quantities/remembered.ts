/** `make`, with up to `most` of its results kept. */
export function remembered<Made>(make: (source: string) => Made, most: number): (source: string) => Made {
  const kept = new Map<string, Made>();
  return (source) => {
    const known = kept.get(source);
    if (known !== undefined) return known;
    if (kept.size >= most) kept.clear();
    const made = make(source);
    kept.set(source, made);
    return made;
  };
}

/** One copy of a text that a large class would otherwise hold thousands of. */
export const shared = remembered((text) => text, 5000);
