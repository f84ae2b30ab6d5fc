/** One field of one entry, in words. A side is null where the thing did not exist. */
export interface Difference {
  label: string;
  before: string | null;
  after: string | null;
  /** An address or an expression. */
  mono?: boolean;
}

export interface FieldWording<Value> {
  label: string;
  words?: (value: Value) => string;
  mono?: boolean;
}

export type Wordings<Thing> = { [Field in keyof Thing]: FieldWording<Thing[Field]> };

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
