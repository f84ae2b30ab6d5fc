import { z } from 'zod';
import { hasInvisible, withoutInvisible } from '@/lib/base/invisible';
import { completeRule, isRedirectStatus } from '@/lib/core/engine';
import { findRuleProblems } from '@/lib/core/engine/analysis';
import { blankRule } from './defaults';
import {
  MAX_URL_TEXT,
  NO_SOURCE,
  draftSchema,
  line,
  redirectSchema,
  type EditableField,
  type RuleDraft,
} from './rule-fields';
import type { Settings } from './settings';
import { tidyHost, tidySource, tidyTarget, type Tidied } from './tidy';

/** A rule as someone writes it: only the source is required. */
export const ruleInputSchema = draftSchema.partial().extend({ source: draftSchema.shape.source });
export type RuleInput = z.input<typeof ruleInputSchema>;

/**
 * A rule in a request's body. A mistyped field is refused, as it would make a wrong redirect in
 * silence. Read-only fields are ignored, so that a rule can be sent back as it was received.
 */
export const ruleBodySchema = z.strictObject({
  ...Object.fromEntries(
    [...redirectSchema.keyof().options, 'warnings', 'changeId', 'targetUrl'].map((field) => [
      field,
      z.unknown().optional().meta({ readOnly: true }),
    ]),
  ),
  ...ruleInputSchema.shape,
});

/** Lets an empty source through to `tidyRule`, so that it does not hide the other errors. */
const unfinishedRuleSchema = ruleInputSchema.extend({ source: line(MAX_URL_TEXT) });

/**
 * The one judge of a rule taken alone, for the form, the API and every file. For an edit, give the
 * `stored` rule: a field that stays as it is keeps its invisible characters, which live links may hold.
 */
export function ruleSchema(
  settings: Settings,
  stored?: RuleDraft | null,
): z.ZodType<RuleDraft, RuleInput> {
  const blank = blankRule(settings);
  return unfinishedRuleSchema.transform((input, context) => {
    let isTidy = true;
    const refuse = (field: string, message: string): void => {
      isTidy = false;
      context.addIssue({ code: 'custom', path: field.split('.'), message });
    };
    const draft = tidyRule(input, blank, refuse);
    if (stored) Object.assign(draft, untouchedText(input, stored));
    if (isTidy) for (const { field, message } of findRuleProblems(draft)) refuse(field, message);
    return draft;
  });
}

/** The first message for each field, keyed by its path. */
export function fieldMessages(error: z.ZodError): Record<string, string> {
  const messages: Record<string, string> = {};
  for (const issue of error.issues) messages[issue.path.join('.')] ??= issue.message;
  return messages;
}

function tidyRule(
  input: RuleInput,
  blank: RuleDraft,
  refuse: (field: EditableField, message: string) => void,
): RuleDraft {
  const match = input.match ?? blank.match;
  const status = input.status ?? blank.status;

  const host = tidyHost(input.host ?? blank.host);
  const address = tidySource(input.source, match);
  const hasTarget = input.target && withoutInvisible(input.target) !== '';
  const target: Tidied<string | null> = hasTarget
    ? tidyTarget(input.target ?? '')
    : { value: null };
  if (host.problem !== undefined) refuse('host', host.problem);
  if (withoutInvisible(input.source) === '') refuse('source', NO_SOURCE);
  else if (address.problem !== undefined) refuse('source', address.problem);
  if (target.problem !== undefined) refuse('target', target.problem);
  else if (isRedirectStatus(status) && target.value === null) {
    refuse('target', 'Enter where visitors should go, such as /new-page.');
  } else if (!isRedirectStatus(status) && target.value !== null) {
    refuse(
      'target',
      `A ${status} does not redirect. Remove the target, or choose a redirect status.`,
    );
  }

  const startsAt = inUtc(input.startsAt);
  const endsAt = inUtc(input.endsAt);
  if (startsAt !== null && endsAt !== null && endsAt <= startsAt) {
    refuse('endsAt', 'The end must come after the start.');
  }

  const { source, host: sourceHost } =
    address.problem === undefined ? address.value : { source: input.source };
  const tidied = {
    ...input,
    host: sourceHost ?? (host.problem === undefined ? host.value : '*'),
    source,
    target: target.problem === undefined ? target.value : null,
    requirements: input.requirements?.map(tidyRow),
    conditions: input.conditions?.map(tidyRow),
    startsAt,
    endsAt,
    tags: input.tags && [...new Set(input.tags)],
  };
  return completeRule(tidied, blank);
}

/** The fields with invisible characters that an edit leaves as they are stored. */
function untouchedText(input: RuleInput, stored: RuleDraft): Partial<RuleDraft> {
  const fields = (['source', 'target', 'requirements', 'conditions'] as const).filter((field) => {
    const text = JSON.stringify(stored[field]);
    if (field === 'source' && input.match !== stored.match) return false;
    return hasInvisible(text) && JSON.stringify(input[field]) === text;
  });
  return Object.fromEntries(fields.map((field) => [field, stored[field]]));
}

function inUtc(time: string | null | undefined): string | null {
  return time ? new Date(time).toISOString() : null;
}

/** A form sends its untouched inputs as '' and false, which mean the same as leaving them out. */
function tidyRow<Row extends object>(row: Row): Row {
  const entries = Object.entries(row).map(([key, value]: [string, unknown]) => [
    key,
    typeof value === 'string' ? withoutInvisible(value) : value,
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value)) as Row;
}
