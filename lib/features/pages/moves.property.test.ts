import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isWaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { trace } from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { findPages } from '@/lib/platform/db/content-tables';
import { openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { syncContent } from './sync-content';
import { answerAt, openTestSite, type TestSite } from './testing/test-site';
import { updatePage } from './update-page';

// Few slugs and paths, so that pages keep running into each other's old URLs.
const slug = fc.constantFrom('a', 'b', 'c', 'ö');
const OUTSIDE_PATHS = ['/cms/a', '/cms/b', '/cms/a/a', '/cms/a/b', '/cms/b/a', '/cms/ö'];
const step = fc.oneof(
  fc.record({ act: fc.constant('create'), parent: fc.nat(), slug }),
  fc.record({ act: fc.constant('rename'), page: fc.nat(), slug }),
  fc.record({ act: fc.constant('move'), page: fc.nat(), parent: fc.nat() }),
  fc.record({ act: fc.constant('swap'), page: fc.nat(), other: fc.nat() }),
  fc.record({
    act: fc.constant('sync'),
    paths: fc.shuffledSubarray(OUTSIDE_PATHS, { minLength: 2, maxLength: 4 }),
  }),
  fc.record({ act: fc.constant('revert'), back: fc.nat(3), scope: fc.constant('all') }),
  fc.record({
    act: fc.constant('revert'),
    back: fc.nat(3),
    scope: fc.constantFrom('all', 'redirects'),
  }),
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

/** That a path a page has left must lead to it. Told apart by identity, as a path can be left twice. */
interface Promised {
  pageId: string;
}
type Promises = Map<string, Promised>;

interface Done {
  changeId: string;
  before: Promises;
  after: Promises;
  movedPages: boolean;
}

/** Knows what visitors are owed from the pages' paths alone, without a look at any rule. */
class Model {
  pages: Page[] = [];
  promises: Promises = new Map();
  readonly history: Done[] = [];

  constructor(
    private readonly test: TestSite,
    private readonly tally: Map<string, number>,
  ) {}

  async take(step: Step): Promise<void> {
    const { context, site, add, undo } = this.test;
    const own = this.pages.filter(({ external }) => !external);
    const pick = (index: number): Page | undefined => own[index % own.length];
    const pickParent = (index: number): string | null => own[index % (own.length + 2)]?.id ?? null;
    const edit = (page: Page | undefined, patch: object): Promise<void> | undefined =>
      page && this.run(step.act, () => updatePage(context, page.id, patch));

    if (step.act === 'create')
      await this.run('create', () => add(step.slug, { parentId: pickParent(step.parent) }));
    if (step.act === 'rename') await edit(pick(step.page), { slug: step.slug });
    if (step.act === 'move') await edit(pick(step.page), { parentId: pickParent(step.parent) });
    if (step.act === 'swap') {
      const [one, other] = [pick(step.page), pick(step.other)];
      await edit(one, { slug: 'aside' });
      await edit(other, { slug: one?.slug });
      await edit(one, { slug: other?.slug });
    }
    if (step.act === 'sync') {
      const pages = step.paths.map((path, id) => ({ id: String(id), path }));
      await this.run('sync', () => syncContent(context, site.id, pages, { force: true }));
    }
    const done = step.act === 'revert' && this.history.at(-1 - step.back);
    if (done) {
      const onlyRedirects = step.scope === 'redirects' && done.movedPages;
      await this.run(
        `revert ${step.scope}`,
        () => undo(done, step.scope),
        () => this.takeBack(done, onlyRedirects),
      );
    }
  }

  check(context: Context): void {
    const origin = `https://${this.test.site.host}`;
    for (const page of this.pages)
      expect(answerAt(context, origin + page.path), page.path).toBe(`page:${page.id}`);
    for (const [path, { pageId }] of this.promises) {
      const page = this.pages.find(({ id }) => id === pageId);
      if (!page) continue;
      const { hops, end } = trace(
        { ...context.live.current, ignoreIntegrity: true },
        { url: origin + path },
        Date.now(),
      );
      expect([end, hops.length], path).toEqual(['unmatched', 1]);
      expect(answerAt(context, origin + path), path).toBe(`301 ${origin}${encodeURI(page.path)}`);
      this.count('former URLs checked');
    }
  }

  private async run(
    name: string,
    act: () => Promise<{ changeId: string | null }>,
    takeBack?: () => void,
  ): Promise<void> {
    const { context, site } = this.test;
    const { changeId } = await act().catch((error: unknown) => {
      if (isWaypostError(error) && ['duplicate', 'conflict', 'invalid'].includes(error.code))
        return { changeId: null };
      throw error;
    });
    const [formerPages, before] = [this.pages, new Map(this.promises)];
    this.pages = (await findPages(context.db, 'siteId', [site.id])).filter(
      ({ published }) => published,
    );
    if (changeId === null) return expect(this.pages).toEqual(formerPages);

    if (takeBack) takeBack();
    for (const { id, path } of takeBack ? [] : formerPages) {
      if (this.pages.some((page) => page.id === id && page.path !== path))
        this.promises.set(path, { pageId: id });
    }
    for (const { path } of this.pages) this.promises.delete(path);
    const movedPages = JSON.stringify(formerPages) !== JSON.stringify(this.pages);
    this.history.push({ changeId, before, after: new Map(this.promises), movedPages });
    this.count(name);
    this.check(context);
  }

  private takeBack({ before, after }: Done, onlyRedirects: boolean): void {
    for (const [path, promised] of after) {
      if (before.get(path) !== promised && this.promises.get(path) === promised)
        this.promises.delete(path);
    }
    for (const [path, promised] of onlyRedirects ? [] : before) {
      if (after.get(path) !== promised) this.promises.set(path, promised);
    }
  }

  private count(name: string): void {
    this.tally.set(name, (this.tally.get(name) ?? 0) + 1);
  }
}

it(
  'no page loses a URL through random renames, moves, swaps, syncs and reverts',
  { timeout: 600_000 },
  async () => {
    const context = await openTestInstance();
    const tally = new Map<string, number>();
    const models: Model[] = [];
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 60 }), async (steps) => {
        const model = new Model(
          await openTestSite({ host: `run-${models.length}.example.com` }, context),
          tally,
        );
        models.push(model);
        for (const each of steps) await model.take(each);
      }),
      { seed: Number(process.env.SEED ?? 5), numRuns: 25, endOnFailure: true },
    );

    const restarted = await openAnother(context);
    for (const model of models) model.check(restarted);
    const troubled = await context.db.redirect.findMany({
      where: { integrity: { notIn: ['ok', 'broken_target'] } },
    });
    expect(troubled).toEqual([]);
    for (const name of [
      'rename',
      'move',
      'swap',
      'sync',
      'revert all',
      'revert redirects',
      'former URLs checked',
    ]) {
      expect(tally.get(name), name).toBeGreaterThan(5);
    }
  },
);
