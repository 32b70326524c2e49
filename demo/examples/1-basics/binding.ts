// Binding
// Deferred choices, defaults and a CSRF token get their values for each request.
import {
  csrfToken,
  date,
  deferred,
  mapping,
  oneOf,
  range,
  string,
  Temporal,
} from 'limone-forms';

interface Request {
  today: Temporal.PlainDate;
  projects: string[];
}

const Task = mapping({
  csrf_token: csrfToken(),
  project: string({
    validator: deferred((_, { projects }: Request) => oneOf(projects)),
  }),
  due: date({
    default: deferred((_, { today }: Request) => today.add({ weeks: 1 })),
    validator: deferred((_, { today }: Request) => range({ min: today })),
  }),
});

document.querySelector('schema-form')!.schema = Task.bind({
  today: Temporal.Now.plainDateISO(),
  projects: ['Harvest', 'Bottling'],
  csrfToken: 'from-the-server',
});
