// Compiled against the installed package, with its declarations checked too.
import { type Appstruct, Form, type FormSubmitDetail, type SchemaFormElement } from 'limone-forms';
import { integer, mapping, string } from 'limone-forms/schema';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

const Person = mapping({ name: string(), age: integer() });
export const person: Appstruct<typeof Person> = new Form(Person).validate(new FormData());
// @ts-expect-error The age is a number.
export const age: string = person.age;

const element: SchemaFormElement = document.createElement('schema-form');
export const path: string | undefined = document.querySelector('schema-field')?.path;
element.addEventListener('form-submit', ({ detail }) => detail.waitUntil(Promise.resolve()));
// @ts-expect-error Only form-submit has an appstruct.
document.addEventListener('form-change', ({ detail }) => detail.appstruct);

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'schema-form': DetailedHTMLProps<HTMLAttributes<SchemaFormElement>, SchemaFormElement> &
        Partial<Pick<SchemaFormElement, 'schema' | 'value' | 'buttons'>> & {
          'onform-submit'?: (event: CustomEvent<FormSubmitDetail>) => void;
        };
    }
  }
}

export const inReact = <schema-form schema={Person} onform-submit={({ detail }) => detail.appstruct} />;
