import { DEFAULT_SETTINGS, type Settings } from '@/lib/rules/settings';
import type { Queries } from './database';

export const STATE_ROW = { id: 1 };

export interface State {
  revision: number;
  lastRuleId: number;
  settings: Settings;
}

export async function readState(queries: Queries): Promise<State> {
  const row = await queries.state.findUniqueOrThrow({ where: STATE_ROW });
  // A setting that was added since the last save has its default.
  const settings = { ...DEFAULT_SETTINGS, ...(JSON.parse(row.settings) as Partial<Settings>) };
  return { revision: row.revision, lastRuleId: row.lastRuleId, settings };
}
