import type { JudgingGraph } from '@/lib/changes/context/graph';
import type { Hooks } from '@/lib/changes/context/hooks';
import type { CreationType, Integrity } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import type { Entry } from '@/lib/core/model/change-entry';
import { changedFields } from '@/lib/core/model/changed-fields';
import { blankRule } from '@/lib/core/model/defaults';
import type { RuleHits } from '@/lib/core/model/hits';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { requireFields, requireHost } from '@/lib/core/model/rule-limits';
import type { Settings } from '@/lib/core/model/settings';
import { withHooks } from '@/lib/core/runtime/hooks';
import type { Staged } from '@/lib/core/runtime/live-rules';
import { toRule } from '@/lib/core/runtime/to-rule';
import type { Queries } from '@/lib/platform/db/database';
import { ContentDraft } from './content-draft';
import { MemoryGuard } from './memory-guard';
import {
  requireAllowedBySettings,
  requireKnownValues,
  requireNoDuplicate,
  type Graph,
} from './rule-checks';

export interface Origin {
  creationType: CreationType;
  hits?: number;
  lastHitAt?: string;
  /** Values that come with the kind of rule, so that the actor needs no right to set them. */
  preset?: Partial<RuleDraft>;
}

export interface LastIds {
  lastRuleId: number;
  lastContentId: number;
}

/**
 * A change while it is being planned. Each method checks the actor's limits and the other rules,
 * and throws before it stages anything, so a caller may catch that and go on with the next rule.
 */
export class ChangeDraft {
  readonly at = new Date().toISOString();
  /** By rule id, in the order of staging. */
  readonly edits = new Map<string, Entry<'rule'>>();
  readonly content: ContentDraft;
  /** All that is not an edit of a rule, a site or a page. */
  readonly otherEntries: Entry[] = [];
  readonly memory = new MemoryGuard();
  lastRuleId: number;
  private readonly blank: RuleDraft;
  /** The graph, with the sources that a hook restricts among its settings. */
  private readonly limits: Graph;

  constructor(
    readonly actor: Actor,
    /** Read through this, to see the rows as the change finds them. */
    readonly queries: Queries,
    /** The rules and settings as they will be after the change. */
    readonly graph: Omit<JudgingGraph, 'rules'> & Staged,
    { lastRuleId, lastContentId }: LastIds,
    readonly hooks: Hooks = {},
  ) {
    this.lastRuleId = lastRuleId;
    this.content = new ContentDraft(actor, this.at, graph.content, lastContentId);
    this.blank = blankRule(graph.settings);
    this.limits = withHooks(graph, hooks, Date.parse(this.at));
  }

  get size(): number {
    return this.edits.size + this.content.size + this.otherEntries.length;
  }

  create(fields: RuleDraft, { creationType, hits = 0, lastHitAt, preset }: Origin): Redirect {
    const redirect: Redirect = {
      id: String(this.lastRuleId + 1),
      ...fields,
      version: 1,
      creationType,
      integrity: 'ok',
      hits,
      lastHitAt: lastHitAt ?? null,
      createdAt: this.at,
      createdBy: this.actor.name,
      updatedAt: this.at,
      updatedBy: this.actor.name,
    };
    this.checkAndStage(null, redirect, { isAutomatic: creationType === 'automatic', preset });
    this.lastRuleId += 1;
    return redirect;
  }

  /** Gives `before` itself if nothing differs. */
  update(before: Redirect, fields: Partial<RuleDraft>): Redirect {
    requireHost(this.actor, before.host);
    const after = this.nextVersion({ ...before, ...fields }, before);
    if (changedFields(before, after).length === 0) return before;
    this.checkAndStage(before, after);
    return after;
  }

  /** An edit that follows from what happened to a page, whatever fields the actor may set. */
  adjustAutomatic(before: Redirect, fields: Partial<RuleDraft>): void {
    const after = this.nextVersion({ ...before, ...fields }, before);
    if (changedFields(before, after).length === 0) return;
    this.checkAndStage(before, after, { isAutomatic: true });
  }

  remove(before: Redirect): void {
    requireHost(this.actor, before.host);
    // Deleting is the stronger act, so it takes the right to lift the protection.
    // But whoever made a short link, which is born protected, can take it back.
    const isOwnAsMade = before.version === 1 && before.createdBy === this.actor.name;
    if (!isOwnAsMade) requireFields(this.actor, before, { ...before, protected: false });
    this.stage(before.id, before, null);
  }

  /**
   * Brings back a recorded state. Duplicates are left for the caller to look for once all is
   * staged, since two rules may be trading places.
   */
  restore(current: Redirect | null, recorded: Redirect, { isAutomatic = false } = {}): Redirect {
    requireHost(this.actor, recorded.host);
    if (current) requireHost(this.actor, current.host);
    // Whoever may delete a rule may also bring it back, whatever fields it has.
    if (!isAutomatic) requireFields(this.actor, current ?? recorded, recorded);
    const { hits, lastHitAt } = current ?? recorded;
    const restored = this.nextVersion({ ...recorded, hits, lastHitAt }, current ?? recorded);
    this.stage(recorded.id, current, restored);
    return restored;
  }

  /** Takes one rule's edit out of the change again. */
  withdraw(id: string): void {
    const before = this.edits.get(id)?.before;
    this.edits.delete(id);
    if (before) this.graph.rules.put(toRule(before));
    else this.graph.rules.remove(id);
  }

  /** Pass null as `after` to reset statistics, and as `before` to put them back. */
  changeHits(redirect: Redirect, before: RuleHits | null, after: RuleHits | null): void {
    const { id, host } = redirect;
    requireHost(this.actor, host);
    requireFields(this.actor, redirect, { ...redirect, countHits: !redirect.countHits });
    this.otherEntries.push({ subject: 'hits', subjectId: id, host, before, after });
  }

  changeSettings(after: Settings): void {
    requirePermission(this.actor, 'administer');
    const before = this.graph.settings;
    this.otherEntries.push({ subject: 'settings', subjectId: '0', host: null, before, after });
    this.graph.settings = after;
  }

  /** A finding, not an edit: the rule keeps its version and its editor. */
  markIntegrity(before: Redirect, integrity: Integrity): void {
    const { id, host } = before;
    const after = { ...before, integrity };
    const edit = this.edits.get(id);
    if (edit) edit.after = after;
    else this.otherEntries.push({ subject: 'integrity', subjectId: id, host, before, after });
    this.graph.rules.put(toRule(after));
  }

  private nextVersion(redirect: Redirect, { id, version }: Redirect): Redirect {
    const storedVersion = this.edits.get(id)?.before?.version ?? version;
    return {
      ...redirect,
      version: storedVersion + 1,
      updatedAt: this.at,
      updatedBy: this.actor.name,
    };
  }

  private checkAndStage(
    before: Redirect | null,
    after: Redirect,
    { isAutomatic = false, preset }: { isAutomatic?: boolean; preset?: Partial<RuleDraft> } = {},
  ): void {
    const blank = preset ? { ...this.blank, ...preset } : this.blank;
    requireHost(this.actor, after.host);
    if (!isAutomatic) requireFields(this.actor, before ?? blank, after);
    requireAllowedBySettings(this.limits, before, after);
    requireKnownValues(before, after);
    requireNoDuplicate(this.graph, after);
    this.stage(after.id, before, after);
  }

  private stage(id: string, current: Redirect | null, after: Redirect | null): void {
    this.memory.count();
    const earlier = this.edits.get(id);
    const before = earlier ? earlier.before : current;
    const host = (after ?? before)?.host;
    if (host === undefined) this.edits.delete(id);
    else this.edits.set(id, { subject: 'rule', subjectId: id, host, before, after });
    if (after) this.graph.rules.put(toRule(after));
    else this.graph.rules.remove(id);
  }
}
