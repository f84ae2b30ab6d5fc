import { buildApp, buildCommand, install } from './steps/prepare.mjs';

await install();
await buildCommand();
await buildApp();
