/** Some browsers read the file only after the click has returned. */
const KEEP_FOR_MS = 60_000;

export function downloadCsv(fileName: string, text: string): void {
  downloadFile(new File([text], fileName, { type: 'text/csv' }));
}

export function downloadFile(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FOR_MS);
}
