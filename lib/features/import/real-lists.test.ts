import { describe, expect, it } from 'vitest';
import { sharedDataIsMissing } from '@/lib/testing/shared-data';
import { openTestInstance, visit } from '@/lib/testing/test-instance';
import { importFile } from './import-file';
import {
  LISTS,
  MAX_SHARE_REJECTED,
  findWrongAnswers,
  listBytes,
  listedRedirects,
} from './testing/listed-redirects';

describe.skipIf(sharedDataIsMissing())('the lists of real sites', () => {
  it.each(LISTS)('%s imports as it is, answers as listed, and only once', async (name) => {
    const context = await openTestInstance();
    const file = new Blob([listBytes(name)]);
    const listed = listedRedirects(name);
    const report = await importFile(context, file);

    expect(report.created + report.skipped + report.rejectedCount).toBe(listed.length);
    expect(report.rejectedCount).toBeLessThanOrEqual(listed.length * MAX_SHARE_REJECTED);
    expect(report.warningCount).toBeLessThan(5);
    const wrong = await findWrongAnswers(listed, report, async (url) => {
      const [status, location] = visit(context, url.href.replace(/#.*/, ''))?.split(' ') ?? [];
      return status === undefined ? null : { status: Number(status), location };
    });
    expect(wrong).toEqual([]);
    expect(await importFile(context, file, { onDuplicate: 'update' })).toMatchObject({
      changeId: null,
    });
  });
});
