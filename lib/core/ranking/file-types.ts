const FILE_TYPES = {
  text: ['pdf', 'doc', 'docx', 'xls', 'xlsx', 'ppt', 'pptx', 'csv', 'txt'],
  picture: ['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif', 'svg', 'ico'],
  recording: ['mp3', 'mp4', 'webm', 'mov'],
  technical: ['js', 'css', 'xml', 'woff', 'woff2', 'zip', 'gz', 'sql', 'bak'],
};

const MEDIA = new Map(
  Object.entries(FILE_TYPES).flatMap(([medium, types]) => types.map((type) => [type, medium])),
);

/** Only known endings, since a dot also stands in names. */
export const FILE_ENDING = new RegExp(`\\.(${[...MEDIA.keys()].join('|')})$`, 'i');

/** A page, which has no file type, is text. */
export function mediumOf(fileType: string): string {
  return MEDIA.get(fileType) ?? 'text';
}
