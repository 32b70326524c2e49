import type { FormSubmitDetail, FormSubmitEvent, SchemaFormElement } from 'limone-forms';
import { SchemaForm } from 'limone-forms/react';
import { createRef } from 'react';
import { aNumber, Person, Pet } from './person.js';

const save = ({ detail }: FormSubmitEvent<typeof Person>) => detail.appstruct && aNumber(detail.appstruct.age);

export const right = [
  <SchemaForm
    schema={Person}
    value={{ age: 30 }}
    ref={createRef<SchemaFormElement>()}
    className="wide"
    onform-submit={({ detail }) => detail.appstruct && aNumber(detail.appstruct.age)}
    onform-change={({ detail }) => aNumber(detail.path.length)}
  />,
  <SchemaForm
    schema={Pet}
    value={new Pet({ name: 'Tom', legs: 4 })}
    onform-submit={({ detail }) => detail.appstruct && aNumber(detail.content.legs)}
  />,
  <schema-form key="1" schema={Person} buttons="save cancel" ajax validate-on="blur" onform-submit={save}>
    <schema-field path="name" />
  </schema-form>,
  <schema-form src="person.json" onform-submit={(event: CustomEvent<FormSubmitDetail>) => event.detail.json} />,
];

export const wrong = [
  // @ts-expect-error The age is a number.
  <SchemaForm schema={Person} value={{ age: 'thirty' }} />,
  // @ts-expect-error Cancel has no appstruct.
  <SchemaForm schema={Person} onform-submit={({ detail }) => detail.appstruct.age} />,
  // @ts-expect-error The listener is for another schema.
  <SchemaForm schema={Pet} onform-submit={save} />,
  // @ts-expect-error There is no such moment.
  <schema-form validateOn="never" />,
  // @ts-expect-error A path is text.
  <schema-field path={1} />,
];
