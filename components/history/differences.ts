/** One field of one entry, in words. A side is null where the thing did not exist. */
export interface Difference {
  label: string;
  before: string | null;
  after: string | null;
  /** An address or an expression. */
  mono?: boolean;
}

interface FieldWording<Value> {
  label: string;
  words?: (value: Value) => string;
  mono?: boolean;
}

export type Wordings<Thing> = { [Field in keyof Thing]: FieldWording<Thing[Field]> };

/** For the fields whose values do not speak for themselves. */
export type SpecialWordings<Thing> = {
  [Field in keyof Thing]?: Omit<FieldWording<Thing[Field]>, 'label'>;
};

export function wordingsOf<Thing>(
  labels: Record<keyof Thing, string>,
  special: SpecialWordings<Thing>,
): Wordings<Thing> {
  const fields = Object.keys(labels) as (keyof Thing)[];
  return Object.fromEntries(
    fields.map((field) => [field, { label: labels[field], ...special[field] }]),
  ) as Wordings<Thing>;
}

export function differences<Thing>(
  wordings: Wordings<Thing>,
  fields: readonly (keyof Thing)[],
  before: Thing | null,
  after: Thing | null,
): Difference[] {
  return fields.map((field) => {
    const { label, mono, words = plainWords } = wordings[field];
    const side = (thing: Thing | null): string | null => thing && words(thing[field]);
    return { label, mono, before: side(before), after: side(after) };
  });
}

function plainWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return (Array.isArray(value) ? value.join(', ') : String(value ?? '')) || 'None';
}
