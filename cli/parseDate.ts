import { formatDate } from '@/lib/text/format';
import { CommandError } from './subcommand';

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** The value of `--at`, in UTC unless it names an offset. Without one, it is now. */
export function parseDate(text: string | undefined): Date {
  if (text === undefined) return new Date();
  const [, day = '', time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
  const date = new Date(`${day}T${time}${zone}`);
  // JavaScript would take 30 February for a day in March.
  if (day && !Number.isNaN(date.getTime()) && formatDate(new Date(day)) === day) return date;
  throw new CommandError(
    `"${text}" is not a date. Write it as 2026-01-31 or 2026-01-31T12:00:00Z.`,
  );
}
