/** As in both package.json files, which the middleware cannot read where it runs. */
export const VERSION = '0.1.0';
