import { criteriaSchema, type Criteria } from '@/lib/core/model/clean-up-criteria';
import { fieldMessages } from '@/lib/core/model/rule-schema';

/** The criteria as the form and the URL hold them. An empty one does not narrow. */
export type CriteriaText = Record<keyof Criteria, string>;

const NUMBERS = ['days', 'idleDays', 'maxHits', 'status'];
const FLAGS = ['expired', 'keepChainLinks'];

export function toText(criteria: Criteria): CriteriaText {
  const names = criteriaSchema.keyof().options;
  return Object.fromEntries(
    names.map((name) => [name, String(criteria[name] ?? '')]),
  ) as CriteriaText;
}

export function fromText(text: CriteriaText): {
  criteria?: Criteria;
  errors: Partial<CriteriaText>;
} {
  const given = Object.entries(text)
    .filter(([, value]) => value.trim() !== '')
    .map(([name, value]) => {
      if (NUMBERS.includes(name)) return [name, Number(value)];
      return [name, FLAGS.includes(name) ? value === 'true' : value];
    });
  // An emptied number of days is asked for again: neither 0 nor the default would be expected.
  const input = { days: null, idleDays: null, ...Object.fromEntries(given) };
  const { data, error } = criteriaSchema.safeParse(input);
  return { criteria: data, errors: error ? fieldMessages(error) : {} };
}
