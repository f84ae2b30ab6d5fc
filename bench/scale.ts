// npm run bench -- scale [RULES] [ROUNDS]
// Import, start and export at 1,000,000 rules against a tenth of them, and an edit against 1,000.
import { execFileSync } from 'node:child_process';
import { compared, printTable, rounded, type Row } from './support/report';
import { median } from './support/rounds';
import { STEPS, type Figures } from './support/scale-steps';
import { withFolder } from './support/with-instance';

const FEW = 1000;

function inOwnProcess(step: keyof typeof STEPS, folder: string, count: number): Figures {
  const args = [...process.execArgv, process.argv[1] ?? '', step, folder, String(count)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Figures;
}

function measureOnce(count: number): Promise<Figures> {
  return withFolder(async (folder) => ({
    ...inOwnProcess('importRules', folder, count),
    ...inOwnProcess('useRules', folder, count),
    ...inOwnProcess('editElsewhere', folder, count),
  }));
}

async function compareSizes(many: number, rounds: number): Promise<void> {
  const tenth = many / 10;
  const runs = new Map([FEW, tenth, many].map((count) => [count, [] as Figures[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [count, results] of runs) results.push(await measureOnce(count));
  }
  const figure = (name: string, count: number): number =>
    median(runs.get(count)?.map((figures) => figures[name] ?? NaN) ?? []);
  const row = (name: string, fewer: number, atMost: number): Row => {
    const times = { 'fewer (ms)': figure(name, fewer), 'many (ms)': figure(name, many) };
    return compared(times, times['many (ms)'] / times['fewer (ms)'], { atMost });
  };
  const plain = (name: string): Row => ({
    fewer: rounded(figure(name, tenth)),
    many: rounded(figure(name, many)),
  });

  printTable(`One edit going live, among ${FEW} and ${many} rules`, {
    'a new target': row('edit', FEW, 3),
    'a new target, on another instance': row('editElsewhere', FEW, 3),
    'a new exact rule': row('create', FEW, 3),
    'a new prefix rule': row('createPrefix', FEW, 3),
  });
  printTable(`${tenth} and ${many} rules`, {
    start: row('start', tenth, 12),
    import: row('import', tenth, 12),
    export: row('export', tenth, 12),
  });
  printTable('Memory and pauses at those sizes', {
    'held by an export (MB)': plain('exportMemory'),
    'the process, serving (MB)': plain('servingMemory'),
    'the process, at its peak in the import (MB)': plain('importMemory'),
    'longest pause in the import (ms)': plain('importPause'),
  });
}

const [first = '1000000', second = '3', third] = process.argv.slice(2);
if (Object.hasOwn(STEPS, first)) {
  console.log(JSON.stringify(await STEPS[first as keyof typeof STEPS](second, Number(third))));
} else {
  await compareSizes(Number(first), Number(second));
}
