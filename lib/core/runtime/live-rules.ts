import { createPace } from '@/lib/base/pace';
import {
  RuleIndex,
  StagedRules,
  type LivePage,
  type MatchContext,
  type Rule,
  type ServingSettings,
} from '@/lib/core/engine';
import { ContentIndex, type LiveSite } from './content-index';

interface Copy {
  epoch: string;
  revision: number;
  settings: ServingSettings;
  rules: Rule[];
  pages: LivePage[];
  sites: readonly LiveSite[];
}

/** The next revision, laid over the live one. */
export interface Staged {
  rules: StagedRules;
  content: ContentIndex;
}

/** The rules and pages that visitors meet. Its owner makes one update at a time. */
export class LiveRules<Settings extends ServingSettings = ServingSettings> {
  private index = new RuleIndex();
  private content = new ContentIndex();
  /** What to resolve against. It is replaced whole, so a request never sees half a change. */
  current: MatchContext & { settings: Settings; content: ContentIndex };
  /** Empty until the first snapshot. */
  epoch = '';
  revision = 0;

  constructor(settings: Settings) {
    this.current = { rules: this.index, content: this.content, settings };
  }

  get settings(): Settings {
    return this.current.settings;
  }

  get size(): number {
    return this.index.size;
  }

  /** A place to lay out the next revision, unseen by visitors. */
  stage(): Staged {
    return { rules: new StagedRules(this.index), content: new ContentIndex(this.content) };
  }

  /** Serves the staged rules at once, then folds them into the index between requests. */
  async publish({ rules, content }: Staged, revision: number, settings: Settings): Promise<void> {
    this.current = { rules, content, settings };
    this.revision = revision;
    const pace = createPace();
    for (const steps of [rules.commit(), content.commit()]) {
      while (!steps.next().done) await pace();
    }
    this.current = { rules: this.index, content: this.content, settings };
  }

  /** Everything, as of one revision. */
  async copy(): Promise<Copy> {
    // While a change is being folded in, the index holds only a part of it.
    while (this.current.rules !== this.index) await new Promise((wake) => setTimeout(wake, 10));
    const { epoch, revision, settings, index, content } = this;
    const contents = {
      rules: [...index.values()],
      pages: [...content.pages()],
      sites: content.sites,
    };
    return { epoch, revision, settings, ...contents };
  }

  replace(
    index: RuleIndex,
    revision: number,
    settings: Settings,
    content = new ContentIndex(),
  ): void {
    this.index = index;
    this.content = content;
    this.current = { rules: index, content, settings };
    this.revision = revision;
  }
}
