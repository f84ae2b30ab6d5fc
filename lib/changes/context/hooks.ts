import type { RuleDraft } from '@/lib/core/model/rule-fields';
import type { ServingHooks } from '@/lib/core/runtime/hooks';

interface AutoCreateEvent {
  /** The automatic redirect as Waypost would create it. */
  redirect: Readonly<RuleDraft>;
}

/** Which address is redirected is not the hook's to change. */
type AutoCreateChanges = Partial<Omit<RuleDraft, 'host' | 'source' | 'match'>>;

/** What `waypost.config.ts` exports. docs/hooks.md explains each. */
export interface Hooks extends ServingHooks {
  /** Returns the fields to change, false to create no redirect, or nothing to leave it. */
  beforeAutoCreate?(event: AutoCreateEvent): AutoCreateChanges | false | undefined;
  /** Returning nothing leaves it to the site's setting. */
  automaticStartsDisabled?(event: AutoCreateEvent): boolean | undefined;
}
