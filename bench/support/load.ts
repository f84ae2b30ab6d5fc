import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { findProgram } from '@/lib/testing/services';
import { withFolder } from './with-instance';

export const SITE = 'http://example.com';

const SECONDS = 3;
const CONNECTIONS = 32;
const BROWSER = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

/** wrk asks for the paths in turn. The requests are made beforehand, or it would be the bottleneck. */
const SCRIPT = `
local requests, last = {}, 0
function init(args)
  for path in io.lines(args[1]) do requests[#requests + 1] = wrk.format(nil, path) end
end
function request()
  last = last % #requests + 1
  return requests[last]
end
function done(summary)
  local e = summary.errors
  local failures = e.connect + e.read + e.write + e.status + e.timeout
  print(string.format("result %d %d %d", summary.requests, summary.duration, failures))
end`;

export interface Load {
  requests: number;
  perSecond: number;
}

/** A few seconds of a browser's requests, to a server on loopback. None may fail. */
export function runLoad(server: string, paths: readonly string[]): Promise<Load> {
  return withFolder(async (folder) => {
    await writeFile(path.join(folder, 'script.lua'), SCRIPT);
    await writeFile(path.join(folder, 'paths'), paths.join('\n'));
    const flags = ['-t1', `-c${CONNECTIONS}`, `-d${SECONDS}s`, '--timeout', '30s'];
    const headers = ['-H', `Host: ${new URL(SITE).host}`, '-H', `User-Agent: ${BROWSER}`];
    const { stdout } = await promisify(execFile)(
      findProgram('wrk'),
      [...flags, ...headers, '-s', 'script.lua', server, '--', 'paths'],
      { cwd: folder, timeout: 60_000 },
    );
    const [requests = 0, microseconds = 0, failures] =
      /^result (.*)$/m.exec(stdout)?.[1]?.split(' ').map(Number) ?? [];
    if (failures !== 0 || requests === 0) throw new Error(`Requests failed:\n${stdout}`);
    return { requests, perSecond: (requests * 1e6) / microseconds };
  });
}
