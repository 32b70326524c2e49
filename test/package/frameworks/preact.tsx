/** @jsxImportSource preact */
import type { FormSubmitEvent, SchemaFormElement } from 'limone-forms';
import { SchemaForm } from 'limone-forms/preact';
import { createRef } from 'preact';
import { aNumber, Person } from './person.js';

export const right = (
  <div>
    <SchemaForm schema={Person} onform-submit={({ detail }) => detail.appstruct && aNumber(detail.appstruct.age)} />
    <schema-form
      class="wide"
      ref={createRef<SchemaFormElement>()}
      schema={Person}
      onform-submit={(event: FormSubmitEvent<typeof Person>) => event.detail.appstruct?.name}
    >
      <schema-field path="name" />
    </schema-form>
  </div>
);

// @ts-expect-error A name is text.
export const wrongValue = <SchemaForm schema={Person} value={{ name: 1 }} />;
// @ts-expect-error There is no such theme.
export const wrongTheme = <schema-form theme="pink" />;
