import { createPace } from '@/lib/base/pace';
import { parseInput } from '@/lib/base/parse-input';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { asLiteralTarget, hostUnder, type Address } from '@/lib/core/engine';
import { applySlashSetting } from '@/lib/core/engine/analysis';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import { withHooks } from '@/lib/core/runtime/hooks';
import { toRule } from '@/lib/core/runtime/to-rule';
import type { Queries } from '@/lib/platform/db/database';
import { STATE_ROW } from '@/lib/platform/db/state';
import type { StoredPlan } from './find-plan';
import type { NewSite } from './new-site';
import { isOutside, type NewPage } from './new-url-queries';
import { tagOf, type OwnRule } from './own-rules';
import { reach, type Reach } from './reach';

export interface TrialSetting {
  plan: StoredPlan;
  site: NewSite;
  ownRules: readonly OwnRule[];
  /** Null for now. */
  launchAt: string | null;
}

/** When one of the plan's rules is to start. One that is in force keeps its start. */
export function startFor({ startsAt }: Redirect, launchAt: string | null): string | null {
  return startsAt !== null && Date.parse(startsAt) <= Date.now()
    ? (launchAt ?? startsAt)
    : launchAt;
}

/** A plan's rules, tried out on the real engine beside the live ones. It is never written. */
export class RuleTrial {
  /** By id, oldest first. */
  readonly drafts = new Map<string, RuleDraft>();
  readonly graph: JudgingGraph;
  /** Of its rules. */
  readonly host: string;
  readonly staysOnHost: boolean;
  /** Its rules answer on the new host too, as those for example.com do on www.example.com. */
  readonly catchesNewUrls: boolean;
  /** The launch. */
  readonly now: number;
  readonly origin: { creationType: 'imported'; preset: { tags: string[] } };
  private readonly schema: ReturnType<typeof ruleSchema>;

  private constructor(
    private readonly scratch: ChangeDraft,
    readonly setting: TrialSetting,
  ) {
    const { plan, site } = setting;
    this.host = site.ruleHostFor(plan.oldHost);
    this.staysOnHost = site.isAt(plan.oldHost);
    this.catchesNewUrls = hostUnder(this.host, site.host, scratch.graph.settings) !== null;
    this.now = setting.launchAt === null ? Date.now() : Date.parse(setting.launchAt);
    this.graph = withHooks(scratch.graph, scratch.hooks, this.now);
    this.schema = ruleSchema(scratch.graph.settings);
    this.origin = { creationType: 'imported', preset: { tags: [tagOf(plan)] } };
  }

  /** Starts from the live rules without the plan's own, but for those that someone has edited. */
  static async open(context: Context, queries: Queries, setting: TrialSetting): Promise<RuleTrial> {
    const { actor, live, hooks } = context;
    const lastIds = await queries.state.findUniqueOrThrow({ where: STATE_ROW });
    const graph = { ...live.current, ...live.stage() };
    const pace = createPace();
    for (const { redirect, signature } of setting.ownRules) {
      if (signature !== null) graph.rules.remove(redirect.id);
      else if (!redirect.protected) {
        graph.rules.put(toRule({ ...redirect, startsAt: startFor(redirect, setting.launchAt) }));
      }
      await pace();
    }
    return new RuleTrial(new ChangeDraft(actor, queries, graph, lastIds, hooks), setting);
  }

  reach(address: Address): Reach {
    return reach(this.graph, this.setting.site, address, this.now);
  }

  /** Throws what a save by this actor would. */
  add(input: RuleInput): Redirect {
    const shared = { host: this.host, startsAt: this.setting.launchAt, ...this.origin.preset };
    const draft = parseInput(this.schema, { ...shared, ...input });
    const redirect = this.scratch.create(draft, this.origin);
    this.drafts.set(redirect.id, draft);
    return redirect;
  }

  drop(id: string): void {
    this.scratch.withdraw(id);
    this.drafts.delete(id);
  }

  /** Takes a rule out, and gives the way to put it back. */
  lift(id: string): () => void {
    const { rules } = this.scratch.graph;
    const rule = rules.get(id);
    rules.remove(id);
    return () => rule && rules.put(rule);
  }

  /** A path keeps the visitor's scheme and port, but the setting for final slashes may alter it. */
  targetFor(page: NewPage): string {
    const { path, reference } = page;
    if (reference || isOutside(page)) return reference ?? asLiteralTarget(path);
    const isKept = applySlashSetting(path, this.graph.settings) === path && !path.startsWith('//');
    return asLiteralTarget(this.staysOnHost && isKept ? path : this.setting.site.origin + path);
  }
}
