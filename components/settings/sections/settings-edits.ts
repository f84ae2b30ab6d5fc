import type { Settings } from '@/lib/core/model/settings';

/** Those of the edits that differ from the base. */
export function changedSettings(
  base: Partial<Settings>,
  edits: Partial<Settings>,
): Partial<Settings> {
  return Object.fromEntries(
    Object.entries(edits).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(base[name as keyof Settings]),
    ),
  );
}

/** The message for a setting. One about an entry of a list, as `restrictedSources.2`, quotes it. */
export function settingError(
  messages: Record<string, string>,
  values: Settings,
  name: keyof Settings,
): string | undefined {
  const value = values[name];
  const entries: unknown[] = Array.isArray(value) ? value : [];
  const index = entries.findIndex((_, index) => `${name}.${index}` in messages);
  return index === -1 ? messages[name] : `“${entries[index]}”: ${messages[`${name}.${index}`]}`;
}
