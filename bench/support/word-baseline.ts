/** The usual way to match paths: the cosine between their words, weighted by TF-IDF. */
export function createBaseline(pages: readonly string[]): (deadPath: string) => string | undefined {
  const counts = new Map<string, number>();
  for (const path of pages) {
    for (const word of new Set(wordsOf(path))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }

  function vectorOf(path: string): [string, number][] {
    const vector = new Map<string, number>();
    for (const word of wordsOf(path)) {
      const rarity = Math.log((pages.length + 1) / (counts.get(word) ?? 1));
      vector.set(word, (vector.get(word) ?? 0) + rarity);
    }
    const length = Math.hypot(...vector.values());
    return [...vector].map(([word, weight]) => [word, weight / length]);
  }

  const postings = new Map([...counts.keys()].map((word) => [word, [] as [number, number][]]));
  pages.forEach((path, at) => {
    for (const [word, weight] of vectorOf(path)) postings.get(word)?.push([at, weight]);
  });

  return (deadPath) => {
    const cosines = new Float64Array(pages.length);
    let best = 0;
    for (const [word, weight] of vectorOf(deadPath)) {
      for (const [at, pageWeight] of postings.get(word) ?? []) {
        const cosine = (cosines[at] = (cosines[at] ?? 0) + weight * pageWeight);
        if (cosine > (cosines[best] ?? 0)) best = at;
      }
    }
    return cosines[best] ? pages[best] : undefined;
  };
}

function wordsOf(path: string): string[] {
  const spaced = path.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}
