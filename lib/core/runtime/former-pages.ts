import { Buckets } from '@/lib/base/buckets';
import { sourceKey, type Place } from '@/lib/core/engine';

/** The places that a published page has left. One may be there again. It lies over its base. */
export class FormerPages {
  private readonly byKey = new Buckets<string, Place>();

  constructor(private readonly base?: FormerPages) {}

  get isEmpty(): boolean {
    return this.byKey.isEmpty && (this.base?.isEmpty ?? true);
  }

  add({ host, path }: Place): void {
    // The path of a page such as `/?p=7` belongs to another page.
    if (path.includes('?')) return;
    const key = sourceKey(path);
    if (!this.at(key).some((place) => place.host === host)) this.byKey.add(key, { host, path });
  }

  at(key: string): Place[] {
    const found = this.base?.at(key) ?? [];
    this.byKey.collect(key, found);
    return found;
  }

  /** Those of the change in the making first. */
  *places(): Generator<Place> {
    yield* this.byKey.values();
    if (this.base) yield* this.base.places();
  }
}
