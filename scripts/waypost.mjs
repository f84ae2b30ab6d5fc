// The waypost command in a checkout: it first installs and builds whatever is stale.
// `npm start` runs this by `exec`, or the shell between would swallow a SIGTERM. Windows has no
// `exec`, and takes the command after it.
import { buildApp, buildCommand, install } from './steps/prepare.mjs';

await install();
await buildCommand();
if (process.argv[2] === 'start' && !process.argv.includes('--dev')) await buildApp();
// In this same process, so that a signal reaches the server.
await import(new URL('../dist/waypost.mjs', import.meta.url).href);
