// Dates and times
// Native pickers, a date in parts, and one typed as text.
import {
  date,
  DatePartsWidget,
  dateTime,
  DateTimeInputWidget,
  drop,
  mapping,
  Temporal,
  TextInputWidget,
  time,
} from 'limone-forms';

const launch = Temporal.ZonedDateTime.from(
  '2027-05-04T09:30+02:00[Europe/Rome]',
);

document.querySelector('schema-form')!.schema = mapping({
  day: date({ default: launch.toPlainDate() }),
  time: time({ default: launch.toPlainTime() }),
  inRome: dateTime({ timeZone: 'Europe/Rome', default: launch }),
  whereYouAre: dateTime({
    default: launch,
    widget: new DateTimeInputWidget({ viewerZone: true }),
  }),
  birthday: date({ missing: drop, widget: new DatePartsWidget() }),
  typed: date({
    missing: drop,
    description: 'Try "3 Feb 2027" and "3/2/2027".',
    widget: new TextInputWidget(),
  }),
});
