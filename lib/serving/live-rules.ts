import type { MatchContext } from '@/lib/engine/resolve';
import { RuleIndex } from '@/lib/engine/rule-index';
import type { MatchSettings } from '@/lib/engine/settings';
import { StagedRules } from '@/lib/engine/staged-rules';
import { createPace } from './pace';

export interface ServingSettings extends MatchSettings {
  permanentCacheSeconds: number;
  countHits: boolean;
}

/** The rules that visitors meet. Its owner makes one update at a time. */
export class LiveRules<Settings extends ServingSettings = ServingSettings> {
  private index = new RuleIndex();
  /** What to resolve against. It is replaced whole, so a request never sees half a change. */
  current: MatchContext & { settings: Settings };
  revision = 0;

  constructor(settings: Settings) {
    this.current = { rules: this.index, settings };
  }

  get settings(): Settings {
    return this.current.settings;
  }

  get size(): number {
    return this.index.size;
  }

  /** A place to lay out the next revision, unseen by visitors. */
  stage(): StagedRules {
    return new StagedRules(this.index);
  }

  /** Serves the staged rules at once, then folds them into the index between requests. */
  async publish(staged: StagedRules, revision: number, settings: Settings): Promise<void> {
    this.current = { rules: staged, settings };
    this.revision = revision;
    const pace = createPace();
    const steps = staged.commit();
    while (!steps.next().done) await pace();
    this.current = { rules: this.index, settings };
  }

  replace(index: RuleIndex, revision: number, settings: Settings): void {
    this.index = index;
    this.current = { rules: index, settings };
    this.revision = revision;
  }
}
