import path from 'node:path';
import { Readable } from 'node:stream';
import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { ErrorBody } from '@/lib/entry/http/error-response';
import type { ImportProgress, ImportReport } from '@/lib/features/import/import-report';
import { readLines } from '@/lib/platform/fs/read-lines';
import { ApiClient, type ApiFlags } from './api-client';
import { countingBytes, number, printOutcome, withProgress } from './output';
import { openInput } from './user-files';

const MAX_NOTES_SHOWN = 50;
const PHASES = { reading: 'Reading', checking: 'Checking', writing: 'Writing' };
const REMEDIES = { readPatterns: '--read-patterns', dropFragments: '--drop-fragments' };

type Message = { progress?: ImportProgress; result?: ImportReport } & Partial<ErrorBody>;

export async function importFile(
  file: string,
  { server, timeout, json, strict, ...options }: ApiFlags & { dryRun?: boolean; strict?: boolean },
): Promise<void> {
  const api = new ApiClient({ server, timeout });
  const input = await openInput(file);
  const fileName = file === '-' ? undefined : path.basename(file);
  const result = await withProgress('Sending', (report) => {
    const body = Readable.from(countingBytes(input, (amount) => report(`Sending: ${amount}`)));
    const query = { ...options, fileName, progress: true };
    return awaitReport(api, api.stream('POST', '/import', { query, body }), report);
  });
  const lines = describeReport(result, options.dryRun);
  const hasFindings = result.rejectedCount > 0 || (strict && countFindings(result) > 0);
  printOutcome(json, { result, lines, hasFindings });
}

async function awaitReport(
  api: ApiClient,
  answer: AsyncIterable<Buffer>,
  report: (activity: string) => void,
): Promise<ImportReport> {
  for await (const lines of readLines(answer)) {
    for (const { progress, result, error } of lines.map((line) => api.parse<Message>(line))) {
      if (result) return result;
      if (error) throw new WaypostError(error.code, error.message);
      if (!progress) continue;
      const ofTotal = progress.total ? ` of ${number(progress.total)}` : '';
      report(`${PHASES[progress.phase]}: ${number(progress.done)}${ofTotal}`);
    }
  }
  throw api.brokeOff(new Error('it holds no result'));
}

function describeReport(report: ImportReport, dryRun: boolean | undefined): string[] {
  const { created, updated, skipped, rejectedCount: rejected, changeId } = report;
  const counts = Object.entries({ created, updated, skipped, rejected });
  const warnings = report.warnings.map(({ line, message, remedy }) => ({
    line,
    message: remedy ? `${message} See ${REMEDIES[remedy]}.` : message,
  }));
  const summary = counts.map(([what, count]) => `${number(count)} ${what}`).join(', ');
  const ending = changeId ? `This is change ${changeId} in History.` : 'Nothing was changed.';
  return [
    ...describeNotes('warning', warnings, report.warningCount),
    ...describeNotes('rejected', report.rejected, rejected),
    ...describeFindings(report),
    ...describeHints(report),
    `${dryRun ? 'Dry run, read' : 'Read'} as ${report.detected.formatLabel}: ${summary}. ${ending}`,
  ];
}

function countFindings({ findings }: ImportReport): number {
  return Object.values(findings).reduce((sum, count) => sum + count, 0);
}

/** The worst first, so that many chains cannot push a hidden page out of sight. */
function describeFindings(report: ImportReport): string[] {
  const kinds = INTEGRITY_STATUSES.filter((kind) => report.findings[kind]);
  if (kinds.length === 0) return [];
  const lines = kinds
    .flatMap((kind) => report.examples.findings.filter(({ integrity }) => integrity === kind))
    .slice(0, MAX_NOTES_SHOWN)
    .map(({ line, integrity, note, ...rule }) => {
      const place = line === null ? 'Existing redirect' : `Line ${line}`;
      return `${place}, ${integrity}: ${describeRule(rule)}. ${note}`;
    });
  const counts = kinds.map((kind) => `${number(report.findings[kind] ?? 0)} ${kind}`);
  return [...withRest(lines, countFindings(report)), `Findings: ${counts.join(', ')}.`];
}

function describeHints({ updatable, rejectedWithoutHost }: ImportReport): string[] {
  const edited = countOf(updatable, 'skipped row differs', 'skipped rows differ');
  const hostless = countOf(rejectedWithoutHost, 'rejected row names', 'rejected rows name');
  return [
    ...(updatable > 0 ? [`${edited} from what is stored. See --on-duplicate update.`] : []),
    ...(rejectedWithoutHost > 0 ? [`${hostless} no host. See --default-host.`] : []),
  ];
}

function describeNotes(
  kind: string,
  notes: { line: number; message: string }[],
  total: number,
): string[] {
  const lines = notes
    .slice(0, MAX_NOTES_SHOWN)
    .map(({ line, message }) => `Line ${line}, ${kind}: ${message}`);
  return withRest(lines, total);
}

function withRest(lines: string[], total: number): string[] {
  const more = total - lines.length;
  return more > 0 ? [...lines, `… and ${number(more)} more; see --json.`] : lines;
}
