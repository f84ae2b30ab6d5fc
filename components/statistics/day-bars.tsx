import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { formatNumber } from '@/components/ui/format';
import type { DayOfHits } from '@/lib/core/model/hits';
import { SERIES, Swatch, longDay, shortDay } from './series';

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });
const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: 'var(--color-muted)', fontSize: 11 },
};
/** With more days than this, a gap would be as wide as its bar. */
const MOST_DAYS_WITH_GAPS = 100;

/** All that needs Recharts, so that it can load after the rest of the screen. */
export function DayBars({ days }: { days: DayOfHits[] }): ReactNode {
  return (
    <BarChart
      responsive
      data={days}
      aria-label="Hits by day. The arrow keys move from day to day."
      className="size-full"
      margin={{ top: 8, right: 0, bottom: 0, left: 0 }}
      barCategoryGap={days.length > MOST_DAYS_WITH_GAPS ? 0 : '16%'}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis {...AXIS} dataKey="day" tickFormatter={shortDay} minTickGap={40} tickMargin={6} />
      <YAxis
        {...AXIS}
        width={40}
        allowDecimals={false}
        tickFormatter={(hits: number) => COMPACT.format(hits)}
      />
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: 'var(--color-hover)' }}
        content={({ label }) => <DayNote hits={days.find(({ day }) => day === label)} />}
      />
      {SERIES.map(({ key, label, colour }) => (
        <Bar
          key={key}
          dataKey={key}
          name={label}
          fill={colour}
          stackId="hits"
          maxBarSize={48}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}

function DayNote({ hits }: { hits: DayOfHits | undefined }): ReactNode {
  if (!hits) return null;
  return (
    <div role="status" className="overlay min-w-36 space-y-1 px-3 py-2 text-xs">
      <p className="font-medium">{longDay(hits.day)} (UTC)</p>
      {SERIES.map(({ key, label, colour }) => (
        <p key={key} className="flex items-center gap-1.5">
          <Swatch colour={colour} />
          <span className="flex-1 text-muted">{label}</span>{' '}
          <span className="font-medium tabular-nums">{formatNumber(hits[key])}</span>
        </p>
      ))}
    </div>
  );
}
