import { DEFAULT_SETTINGS, type Settings } from '@/lib/core/model/settings';
import type { Queries } from './database';

export const STATE_ROW = { id: 1 };

export interface State {
  epoch: string;
  revision: number;
  lastRuleId: number;
  settings: Settings;
}

export async function readState(queries: Queries): Promise<State> {
  const row = await queries.state.findUniqueOrThrow({ where: STATE_ROW });
  // A setting that was added since the last save has its default.
  const settings = { ...DEFAULT_SETTINGS, ...(JSON.parse(row.settings) as Partial<Settings>) };
  return { epoch: row.epoch, revision: row.revision, lastRuleId: row.lastRuleId, settings };
}

/** A new database has none yet. */
export async function ensureEpoch(queries: Queries): Promise<void> {
  if ((await readState(queries)).epoch !== '') return;
  await queries.state.updateMany({ where: { epoch: '' }, data: { epoch: crypto.randomUUID() } });
}
