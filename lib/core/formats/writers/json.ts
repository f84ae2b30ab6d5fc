import { withInvisibleEncoded } from '../common/rule-cells';
import type { ExportFormat } from '../common/writing';

/** One rule a line, so that two exports compare well and an import can name a rule by its line. */
export const jsonExport: ExportFormat = {
  id: 'json',
  label: 'JSON',
  fileName: 'redirects.json',
  contentType: 'application/json; charset=utf-8',
  async *write(source) {
    yield '{"format":"waypost","version":1,"redirects":[';
    let separator = '\n';
    for await (const rules of source.rules()) {
      if (rules.length === 0) continue;
      yield separator + rules.map((rule) => JSON.stringify(withInvisibleEncoded(rule))).join(',\n');
      separator = ',\n';
    }
    yield '\n]}\n';
  },
};
