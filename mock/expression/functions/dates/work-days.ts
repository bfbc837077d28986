import type { Value } from '../../../model/value.ts';
import { isInCalendar } from '../../calendar/serial.ts';
import { countWorkDays, nthWorkDay } from '../../calendar/work-days.ts';
import { toNumber } from '../../coerce.ts';
import type { Locale } from '../../locale.ts';
import { type EagerFunction, family } from '../function-table.ts';
import { asDate, calendar } from './calendar-function.ts';

/** Each holiday is one day. Inferred: one that is no date is passed over. */
function withHolidays(
  body: (locale: Locale, first: number, second: number, holidays: number[]) => Value,
): EagerFunction {
  return (args, environment) => {
    const holidays = args
      .slice(2)
      .map((arg) => toNumber(arg, environment.locale))
      .filter(isInCalendar);
    const run = calendar((locale, first, second) => body(locale, first, second, holidays));
    return run(args.slice(0, 2), environment);
  };
}

const workDate = (step: 1 | -1) =>
  withHolidays((locale, from, count, holidays) =>
    asDate(nthWorkDay(from, Math.round(count), holidays, step), locale),
  );

export const workDayFunctions = family('DATE', {
  'NetWorkDays(start_date, end_date, ...holidays)': withHolidays((_, start, end, holidays) =>
    countWorkDays(start, end, holidays),
  ),
  'FirstWorkDate(end_date, no_of_workdays, ...holidays)': workDate(-1),
  'LastWorkDate(start_date, no_of_workdays, ...holidays)': workDate(1),
});
