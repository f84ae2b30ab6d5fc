/** `$1` or `{name}` in a target. A `?` or `*` copied along from the source is forgiven. */
export const CAPTURE_REFERENCE = /\$(\d)|\{([A-Za-z_][\w-]*)[?*]?\}/g;

/** `page:12` or `file:7`, and the query and fragment that follow it. */
export const CONTENT_REFERENCE = /^((?:page|file):[^?#]+)(.*)$/s;
