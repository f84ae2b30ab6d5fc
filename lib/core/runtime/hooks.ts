import type { Address, MatchContext, RedirectRequest, Rule } from '@/lib/core/engine';
import { ruleFromSupplied, type SuppliedRule } from './supplied-rule';

export type { SuppliedRule };

export interface BeforeMatchEvent {
  /** With its port, if that is an unusual one. */
  host: string;
  /** Percent-encoded, as the visitor sent it. */
  path: string;
  /** Without its question mark. */
  query: string;
  /** First the same as `host`, then `*`. */
  matchHost: string;
  /** What an earlier listener supplied for this `matchHost`. */
  matched: SuppliedRule | null;
}

/** Returns a rule to supply it, null to clear an earlier listener's, or nothing to leave it. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a listener may only watch
export type BeforeMatch = (event: BeforeMatchEvent) => SuppliedRule | null | undefined | void;

export interface AfterRedirectEvent {
  request: RedirectRequest;
  /** Null for the fallback of the short links. */
  rule: Readonly<Rule> | null;
  /** Absolute. Null if the rule answers 404, 410 or 451. */
  location: string | null;
}

export interface ServingHooks {
  beforeMatch?: BeforeMatch | readonly BeforeMatch[];
  /** It may be async. The visitor does not wait for it. */
  afterRedirect?(event: AfterRedirectEvent): unknown;
  /** Globs that are restricted on top of those in the settings. */
  restrictedSources?(): readonly string[];
  /** Told of a hook that threw or rejected. The console is, by default. */
  onError?(error: unknown, hook: string): void;
}

/** The context in which the hooks have their say: the very same one, if none is set. */
export function withHooks<Context extends MatchContext>(
  context: Context,
  hooks: ServingHooks | undefined,
  now: number,
): Context {
  if (!hooks?.beforeMatch && !hooks?.restrictedSources) return context;
  const settings = withRestrictedSources(context.settings, hooks);
  if (!hooks.beforeMatch) return { ...context, settings };
  const supplyRules = (address: Address): Rule[] => askListeners(hooks, address, now);
  return { ...context, settings, supplyRules };
}

function withRestrictedSources<Settings extends MatchContext['settings']>(
  settings: Settings,
  hooks: ServingHooks | undefined,
): Settings {
  if (!hooks?.restrictedSources) return settings;
  const provided = callHook(hooks, 'restrictedSources', () => {
    const globs = refusePromise(hooks.restrictedSources?.());
    if (Array.isArray(globs) && globs.every((glob) => typeof glob === 'string')) return globs;
    throw new TypeError('Return a list of paths, such as ["/checkout/*"].');
  });
  return { ...settings, restrictedSources: [...settings.restrictedSources, ...(provided ?? [])] };
}

/** Resolves when the hook has finished, for platforms that must be told to stay awake. */
export function tellAfterRedirect(
  hooks: ServingHooks,
  event: AfterRedirectEvent,
): Promise<unknown> {
  const result = callHook(hooks, 'afterRedirect', () => hooks.afterRedirect?.(event));
  return Promise.resolve(result).catch((error: unknown) =>
    reportFailure(hooks, 'afterRedirect', error),
  );
}

function reportFailure(hooks: ServingHooks, name: string, error: unknown): void {
  const toConsole = (): void => console.error(`Waypost: the ${name} hook failed.`, error);
  if (!hooks.onError) return toConsole();
  try {
    Promise.resolve(hooks.onError(error, name)).catch(toConsole);
  } catch {
    toConsole();
  }
}

/** Stops at the first `matchHost` for which the listeners leave a rule. */
function askListeners(hooks: ServingHooks, address: Address, now: number): Rule[] {
  const listeners = [hooks.beforeMatch ?? []].flat();
  const { origin, path, query } = address;
  for (const matchHost of [origin.host, '*']) {
    let matched: SuppliedRule | null = null;
    for (const listener of listeners) {
      const event: BeforeMatchEvent = { host: origin.host, path, query, matchHost, matched };
      const result = callHook(hooks, 'beforeMatch', () => asSupplied(listener(event)));
      if (result !== undefined) matched = result;
    }
    const given = matched;
    const rule =
      given && callHook(hooks, 'beforeMatch', () => ruleFromSupplied(given, address, now));
    if (rule) return [rule];
  }
  return [];
}

function asSupplied(result: ReturnType<BeforeMatch>): SuppliedRule | null | undefined {
  if (result === undefined) return undefined;
  if (result === null) return null;
  const { target, status = 301 } = refusePromise(result);
  if (typeof target === 'string' || status >= 400) return result;
  throw new TypeError('Return a rule such as { target: "/new" }, or null, or nothing.');
}

export function refusePromise<Value>(value: Value): Value {
  if (!(value instanceof Promise)) return value;
  value.catch(() => undefined);
  throw new TypeError('Only afterRedirect may be async. Return the answer itself.');
}

/** Undefined if the hook threw. */
export function callHook<Result>(
  hooks: ServingHooks,
  name: string,
  call: () => Result,
): Result | undefined {
  try {
    return call();
  } catch (error) {
    reportFailure(hooks, name, error);
    return undefined;
  }
}
