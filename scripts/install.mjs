import { install } from './steps/prepare.mjs';

await install();
