// npm runs `prepare` when it packs this folder, for `npm pack` or for an install from a git URL.
// It also runs it after a plain install in a checkout, where nobody wants to wait for a build.
const { npm_command: command = '', npm_package_resolved: packedFolder } = process.env;
const isPlainInstall = ['install', 'ci'].includes(command) && !packedFolder;

if (!isPlainInstall) await import('./build.mjs');
