/** The day in UTC, as gpg prints it: 2026-01-31. */
export function formatDate(date: Date): string {
  return date.toISOString().slice(0, 10);
}
